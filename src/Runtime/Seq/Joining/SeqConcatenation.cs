using Functional.Enumerators;

namespace Functional;

/// <summary>Flattens sequences of sequences. For other kinds of item, use <c>Collect(part => part)</c>.</summary>
public static class SeqConcatenation
{
    /// <summary>Reads the inner sequences one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, Seq<TInner, T>, TInner, T>, T> Concat<TEnumerator, TInner, T>(
        this Seq<TEnumerator, Seq<TInner, T>> sources)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, Seq<TInner, T>>
        where TInner : struct, ISeqEnumerator<TInner, T> => sources.Collect(static part => part);

    /// <summary>Reads the arrays one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, T[], ArrayEnumerator<T>, T>, T> Concat<TEnumerator, T>(this Seq<TEnumerator, T[]> sources)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T[]> => sources.Collect(static part => part);

    /// <summary>Reads the lists one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, List<T>, EnumerableEnumerator<T>, T>, T> Concat<TEnumerator, T>(
        this Seq<TEnumerator, List<T>> sources)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, List<T>> => sources.Collect(static part => part);

    /// <summary>Reads the linked lists one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, ConsList<T>, ConsListEnumerator<T>, T>, T> Concat<TEnumerator, T>(
        this Seq<TEnumerator, ConsList<T>> sources)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, ConsList<T>> => sources.Collect(static part => part.ToSeq());

    /// <summary>Reads the collections one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, IEnumerable<T>, EnumerableEnumerator<T>, T>, T> Concat<TEnumerator, T>(
        this Seq<TEnumerator, IEnumerable<T>> sources)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, IEnumerable<T>> => sources.Collect(static part => part);
}
