namespace Functional;

// These are extensions for the reason given in ConsListTuples.

/// <summary>Puts the items of a list into groups.</summary>
public static class ConsListGroups
{
    /// <summary>Each key, in order of first appearance, with the number of its items.</summary>
    public static ConsList<(TKey Key, int Count)> CountBy<T, TKey>(
        this ConsList<T> list, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null) =>
        list.ToSeq().CountBy(projection, comparer).ToConsList();

    /// <summary>Each key, in order of first appearance, with its items.</summary>
    public static ConsList<(TKey Key, ConsList<T> Items)> GroupBy<T, TKey>(this ConsList<T> list, Func<T, TKey> projection) =>
        list.GroupBy(projection, null);

    /// <summary>Each key that is new to <paramref name="comparer"/>, in order of first appearance, with its items.</summary>
    public static ConsList<(TKey Key, ConsList<T> Items)> GroupBy<T, TKey>(
        this ConsList<T> list, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer) =>
        list.ToSeq().GroupBy(projection, comparer).Map(static group => (group.Key, group.Items.ToConsList())).ToConsList();

    /// <summary>Consecutive parts of <paramref name="chunkSize"/> items. The last may be shorter.</summary>
    /// <exception cref="ArgumentException">The size is not positive.</exception>
    public static ConsList<ConsList<T>> ChunkBySize<T>(this ConsList<T> list, int chunkSize) => ToLists(list.ToSeq().ChunkBySize(chunkSize));

    /// <summary>At most <paramref name="count"/> consecutive parts of nearly equal length, the longer ones first.</summary>
    /// <exception cref="ArgumentException">The count is not positive.</exception>
    public static ConsList<ConsList<T>> SplitInto<T>(this ConsList<T> list, int count) => ToLists(list.ToSeq().SplitInto(count));

    /// <summary>Every run of <paramref name="windowSize"/> neighbouring items.</summary>
    /// <exception cref="ArgumentException">The size is not positive.</exception>
    public static ConsList<ConsList<T>> Windowed<T>(this ConsList<T> list, int windowSize) => ToLists(list.ToSeq().Windowed(windowSize));

    private static ConsList<ConsList<T>> ToLists<TEnumerator, T>(Seq<TEnumerator, T[]> parts)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T[]> => parts.Map(ConsList.OfArray).ToConsList();
}
