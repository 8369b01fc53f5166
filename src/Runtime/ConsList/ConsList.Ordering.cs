namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>The items from last to first.</summary>
    public ConsList<T> Reverse()
    {
        ConsCell<T>? reversed = null;
        foreach (T item in this)
        {
            reversed = new ConsCell<T>(item, reversed);
        }

        return new(reversed, Length);
    }

    /// <summary>The items in ascending order. Equal items keep their order, as in every sort here.</summary>
    public ConsList<T> Sort(IComparer<T>? comparer = null) => this.ToSeq().Sort(comparer).ToConsList();

    /// <summary>The items in descending order.</summary>
    public ConsList<T> SortDescending(IComparer<T>? comparer = null) => this.ToSeq().SortDescending(comparer).ToConsList();

    /// <summary>The items in ascending order of their keys.</summary>
    public ConsList<T> SortBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null) =>
        this.ToSeq().SortBy(projection, comparer).ToConsList();

    /// <summary>The items in descending order of their keys.</summary>
    public ConsList<T> SortByDescending<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null) =>
        this.ToSeq().SortByDescending(projection, comparer).ToConsList();

    /// <summary>The items in the order that the function defines.</summary>
    public ConsList<T> SortWith(Func<T, T, int> comparer) => this.ToSeq().SortWith(comparer).ToConsList();

    /// <summary>Moves each item from its index to the one that <paramref name="indexMap"/> gives.</summary>
    /// <exception cref="ArgumentException">The function is not a permutation of the indices.</exception>
    public ConsList<T> Permute(Func<int, int> indexMap) => this.ToSeq().Permute(indexMap).ToConsList();
}
