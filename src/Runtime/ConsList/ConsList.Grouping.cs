namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>Each key, in order of first appearance, with the number of its items.</summary>
    public ConsList<(TKey Key, int Count)> CountBy<TKey>(Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null) =>
        this.ToSeq().CountBy(projection, comparer).ToConsList();

    /// <summary>Each key, in order of first appearance, with its items.</summary>
    public ConsList<(TKey Key, ConsList<T> Items)> GroupBy<TKey>(Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null) =>
        this.ToSeq().GroupBy(projection, comparer).Map(static group => (group.Item1, group.Item2.ToConsList())).ToConsList();

    /// <summary>Consecutive parts of <paramref name="chunkSize"/> items. The last may be shorter.</summary>
    /// <exception cref="ArgumentException">The size is not positive.</exception>
    public ConsList<ConsList<T>> ChunkBySize(int chunkSize) => ToLists(this.ToSeq().ChunkBySize(chunkSize));

    /// <summary>At most <paramref name="count"/> consecutive parts of nearly equal length, the longer ones first.</summary>
    /// <exception cref="ArgumentException">The count is not positive.</exception>
    public ConsList<ConsList<T>> SplitInto(int count) => ToLists(this.ToSeq().SplitInto(count));

    /// <summary>Every run of <paramref name="windowSize"/> neighbouring items.</summary>
    /// <exception cref="ArgumentException">The size is not positive.</exception>
    public ConsList<ConsList<T>> Windowed(int windowSize) => ToLists(this.ToSeq().Windowed(windowSize));

    private static ConsList<ConsList<T>> ToLists<TEnumerator>(Seq<TEnumerator, T[]> parts)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T[]> => parts.Map(ConsList.OfArray).ToConsList();
}
