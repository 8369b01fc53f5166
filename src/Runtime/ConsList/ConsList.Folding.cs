namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>Folds the items into <paramref name="state"/>, from first to last.</summary>
    public TState Fold<TState>(Func<TState, T, TState> folder, TState state) => this.ToSeq().Fold(folder, state);

    /// <summary>Folds the items into <paramref name="state"/>, from last to first.</summary>
    public TState FoldBack<TState>(Func<T, TState, TState> folder, TState state) => this.ToSeq().FoldBack(folder, state);

    /// <summary>Folds the other items into the first.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T Reduce(Func<T, T, T> reduction) => this.ToSeq().Reduce(reduction);

    /// <summary>Folds the other items into the last, from the back.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T ReduceBack(Func<T, T, T> reduction) => this.ToSeq().ReduceBack(reduction);

    /// <summary>Runs the action on each item.</summary>
    public void Iterate(Action<T> action) => this.ToSeq().Iterate(action);

    /// <summary>Runs the action on each item's index and the item.</summary>
    public void IterateIndexed(Action<int, T> action) => this.ToSeq().IterateIndexed(action);

    /// <summary>The least item, or NaN if there is one.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T Min(IComparer<T>? comparer = null) => this.ToSeq().Min(comparer);

    /// <summary>The greatest item, or NaN if there is one.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T Max(IComparer<T>? comparer = null) => this.ToSeq().Max(comparer);

    /// <summary>The first item with the least key.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T MinBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null) => this.ToSeq().MinBy(projection, comparer);

    /// <summary>The first item with the greatest key.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T MaxBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null) => this.ToSeq().MaxBy(projection, comparer);

    /// <summary>A new array of the items.</summary>
    public T[] ToArray() => this.ToSeq().ToArray();

    /// <summary>A new <see cref="List{T}"/> of the items.</summary>
    public List<T> ToList() => this.ToSeq().ToList();
}
