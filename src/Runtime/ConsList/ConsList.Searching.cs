namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>The first item, or <c>None</c>.</summary>
    public Option<T> TryHead() => IsEmpty ? default : new(Head);

    /// <summary>The last item.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T Last() => this.ToSeq().Last();

    /// <summary>The last item, or <c>None</c>.</summary>
    public Option<T> TryLast() => this.ToSeq().TryLast();

    /// <summary>The item at <paramref name="index"/>.</summary>
    /// <exception cref="ArgumentException">There is no such item.</exception>
    public T Item(int index) => this.ToSeq().Item(index);

    /// <summary>The item at <paramref name="index"/>, or <c>None</c>.</summary>
    public Option<T> TryItem(int index) => this.ToSeq().TryItem(index);

    /// <summary>The only item.</summary>
    /// <exception cref="ArgumentException">The length is not 1.</exception>
    public T ExactlyOne() => this.ToSeq().ExactlyOne();

    /// <summary>The only item, or <c>None</c> if the length is not 1.</summary>
    public Option<T> TryExactlyOne() => this.ToSeq().TryExactlyOne();

    /// <summary>Whether an item equals <paramref name="value"/>.</summary>
    public bool Contains(T value, IEqualityComparer<T>? comparer = null) => this.ToSeq().Contains(value, comparer);

    /// <summary>Whether any item passes the test.</summary>
    public bool Exists(Func<T, bool> predicate) => this.ToSeq().Exists(predicate);

    /// <summary>Whether every item passes the test.</summary>
    public bool ForAll(Func<T, bool> predicate) => this.ToSeq().ForAll(predicate);

    /// <summary>The first item that passes the test.</summary>
    /// <exception cref="KeyNotFoundException">No item passes.</exception>
    public T Find(Func<T, bool> predicate) => this.ToSeq().Find(predicate);

    /// <summary>The first item that passes the test, or <c>None</c>.</summary>
    public Option<T> TryFind(Func<T, bool> predicate) => this.ToSeq().TryFind(predicate);

    /// <summary>The last item that passes the test.</summary>
    /// <exception cref="KeyNotFoundException">No item passes.</exception>
    public T FindBack(Func<T, bool> predicate) => this.ToSeq().FindBack(predicate);

    /// <summary>The last item that passes the test, or <c>None</c>.</summary>
    public Option<T> TryFindBack(Func<T, bool> predicate) => this.ToSeq().TryFindBack(predicate);

    /// <summary>The index of the first item that passes the test.</summary>
    /// <exception cref="KeyNotFoundException">No item passes.</exception>
    public int FindIndex(Func<T, bool> predicate) => this.ToSeq().FindIndex(predicate);

    /// <summary>The index of the first item that passes the test, or <c>None</c>.</summary>
    public Option<int> TryFindIndex(Func<T, bool> predicate) => this.ToSeq().TryFindIndex(predicate);

    /// <summary>The index of the last item that passes the test.</summary>
    /// <exception cref="KeyNotFoundException">No item passes.</exception>
    public int FindIndexBack(Func<T, bool> predicate) => this.ToSeq().FindIndexBack(predicate);

    /// <summary>The index of the last item that passes the test, or <c>None</c>.</summary>
    public Option<int> TryFindIndexBack(Func<T, bool> predicate) => this.ToSeq().TryFindIndexBack(predicate);

    /// <summary>The first value that the function gives.</summary>
    /// <exception cref="KeyNotFoundException">It gives none.</exception>
    public TResult Pick<TResult>(Func<T, Option<TResult>> chooser) => this.ToSeq().Pick(chooser);

    /// <summary>The first value that the function gives, or <c>None</c>.</summary>
    public Option<TResult> TryPick<TResult>(Func<T, Option<TResult>> chooser) => this.ToSeq().TryPick(chooser);
}
