using Functional.Enumerators;

namespace Functional;

/// <summary>Reads sequences one after another.</summary>
public static class SeqJoining
{
    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public static Seq<AppendEnumerator<TEnumerator, TOther, T>, T> Append<TEnumerator, T, TOther>(
        this Seq<TEnumerator, T> source, Seq<TOther, T> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T> => new(new(source.Start, other.Start));

    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public static Seq<AppendEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> Append<TEnumerator, T>(
        this Seq<TEnumerator, T> source, T[] other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Append(Seq.Argument(other));

    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public static Seq<AppendEnumerator<TEnumerator, EnumerableEnumerator<T>, T>, T> Append<TEnumerator, T>(
        this Seq<TEnumerator, T> source, IEnumerable<T> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Append(Seq.Argument(other));

    /// <summary>Transforms each item to a sequence, and reads those one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, T, TInner, TResult>, TResult> Collect<TEnumerator, T, TInner, TResult>(
        this Seq<TEnumerator, T> source, Func<T, Seq<TInner, TResult>> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TInner : struct, ISeqEnumerator<TInner, TResult>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, PartMapping<T, TInner, TResult>.OfSeqs(mapping)));
    }

    /// <summary>Transforms each item to an array, and reads those one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, T, ArrayEnumerator<TResult>, TResult>, TResult> Collect<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TResult[]> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, PartMapping<T, ArrayEnumerator<TResult>, TResult>.OfArrays(mapping)));
    }

    /// <summary>Transforms each item to a collection, and reads those one after another.</summary>
    public static Seq<CollectEnumerator<TEnumerator, T, EnumerableEnumerator<TResult>, TResult>, TResult> Collect<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, IEnumerable<TResult>> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, PartMapping<T, EnumerableEnumerator<TResult>, TResult>.OfEnumerables(mapping)));
    }

    /// <summary>Combines each item with each item of its own sequence. Query syntax calls this for a second <see langword="from"/>.</summary>
    public static Seq<SelectManyEnumerator<TEnumerator, T, TInner, TItem, TResult>, TResult> SelectMany<TEnumerator, T, TInner, TItem, TResult>(
        this Seq<TEnumerator, T> source, Func<T, Seq<TInner, TItem>> mapping, Func<T, TItem, TResult> combine)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TInner : struct, ISeqEnumerator<TInner, TItem> => Combine(source.Collect(mapping).Start, combine);

    /// <summary>Combines each item with each item of its own array. Query syntax calls this for a second <see langword="from"/>.</summary>
    public static Seq<SelectManyEnumerator<TEnumerator, T, ArrayEnumerator<TItem>, TItem, TResult>, TResult>
        SelectMany<TEnumerator, T, TItem, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TItem[]> mapping, Func<T, TItem, TResult> combine)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => Combine(source.Collect(mapping).Start, combine);

    /// <summary>Combines each item with each item of its own collection. Query syntax calls this for a second <see langword="from"/>.</summary>
    public static Seq<SelectManyEnumerator<TEnumerator, T, EnumerableEnumerator<TItem>, TItem, TResult>, TResult>
        SelectMany<TEnumerator, T, TItem, TResult>(
        this Seq<TEnumerator, T> source, Func<T, IEnumerable<TItem>> mapping, Func<T, TItem, TResult> combine)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => Combine(source.Collect(mapping).Start, combine);

    /// <inheritdoc cref="Collect{TEnumerator, T, TInner, TResult}"/>
    public static Seq<CollectEnumerator<TEnumerator, T, TInner, TResult>, TResult> SelectMany<TEnumerator, T, TInner, TResult>(
        this Seq<TEnumerator, T> source, Func<T, Seq<TInner, TResult>> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TInner : struct, ISeqEnumerator<TInner, TResult> => source.Collect(mapping);

    /// <inheritdoc cref="Collect{TEnumerator, T, TResult}(Seq{TEnumerator, T}, Func{T, TResult[]})"/>
    public static Seq<CollectEnumerator<TEnumerator, T, ArrayEnumerator<TResult>, TResult>, TResult> SelectMany<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TResult[]> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Collect(mapping);

    /// <inheritdoc cref="Collect{TEnumerator, T, TResult}(Seq{TEnumerator, T}, Func{T, IEnumerable{TResult}})"/>
    public static Seq<CollectEnumerator<TEnumerator, T, EnumerableEnumerator<TResult>, TResult>, TResult> SelectMany<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, IEnumerable<TResult>> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Collect(mapping);

    /// <summary>Reads the sequence again and again. It ends only if a round has no items.</summary>
    public static Seq<CycleEnumerator<TEnumerator, T>, T> Cycle<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start));

    private static Seq<SelectManyEnumerator<TEnumerator, T, TInner, TItem, TResult>, TResult> Combine<TEnumerator, T, TInner, TItem, TResult>(
        CollectEnumerator<TEnumerator, T, TInner, TItem> parts, Func<T, TItem, TResult> combine)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TInner : struct, ISeqEnumerator<TInner, TItem>
    {
        ArgumentNullException.ThrowIfNull(combine);
        return new(new(parts, combine));
    }
}
