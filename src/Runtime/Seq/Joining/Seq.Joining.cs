using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public Seq<AppendEnumerator<TEnumerator, TOther, T>, T> Append<TOther>(Seq<TOther, T> other)
        where TOther : struct, ISeqEnumerator<TOther, T> => new(new(_start, other._start));

    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public Seq<AppendEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> Append(T[] other) => Append(Seq.Argument(other));

    /// <summary>This sequence's items, then those of <paramref name="other"/>.</summary>
    public Seq<AppendEnumerator<TEnumerator, EnumerableEnumerator<T>, T>, T> Append(IEnumerable<T> other) => Append(Seq.Argument(other));

    /// <summary>Transforms each item to a sequence, and reads those one after another.</summary>
    public Seq<CollectEnumerator<TEnumerator, T, TInner, TResult>, TResult> Collect<TInner, TResult>(Func<T, Seq<TInner, TResult>> mapping)
        where TInner : struct, ISeqEnumerator<TInner, TResult>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, PartMapping<T, TInner, TResult>.OfSeqs(mapping)));
    }

    /// <summary>Transforms each item to an array, and reads those one after another.</summary>
    public Seq<CollectEnumerator<TEnumerator, T, ArrayEnumerator<TResult>, TResult>, TResult> Collect<TResult>(Func<T, TResult[]> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, PartMapping<T, ArrayEnumerator<TResult>, TResult>.OfArrays(mapping)));
    }

    /// <summary>Transforms each item to a collection, and reads those one after another.</summary>
    public Seq<CollectEnumerator<TEnumerator, T, EnumerableEnumerator<TResult>, TResult>, TResult> Collect<TResult>(Func<T, IEnumerable<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, PartMapping<T, EnumerableEnumerator<TResult>, TResult>.OfEnumerables(mapping)));
    }

    /// <summary>Combines each item with each item of its own sequence. Query syntax calls this for a second <see langword="from"/>.</summary>
    public Seq<SelectManyEnumerator<TEnumerator, T, TInner, TItem, TResult>, TResult> SelectMany<TInner, TItem, TResult>(
        Func<T, Seq<TInner, TItem>> mapping, Func<T, TItem, TResult> combine)
        where TInner : struct, ISeqEnumerator<TInner, TItem> => SelectMany(Collect(mapping)._start, combine);

    /// <summary>Combines each item with each item of its own array. Query syntax calls this for a second <see langword="from"/>.</summary>
    public Seq<SelectManyEnumerator<TEnumerator, T, ArrayEnumerator<TItem>, TItem, TResult>, TResult> SelectMany<TItem, TResult>(
        Func<T, TItem[]> mapping, Func<T, TItem, TResult> combine) => SelectMany(Collect(mapping)._start, combine);

    /// <summary>Combines each item with each item of its own collection. Query syntax calls this for a second <see langword="from"/>.</summary>
    public Seq<SelectManyEnumerator<TEnumerator, T, EnumerableEnumerator<TItem>, TItem, TResult>, TResult> SelectMany<TItem, TResult>(
        Func<T, IEnumerable<TItem>> mapping, Func<T, TItem, TResult> combine) => SelectMany(Collect(mapping)._start, combine);

    /// <inheritdoc cref="Collect{TInner, TResult}"/>
    public Seq<CollectEnumerator<TEnumerator, T, TInner, TResult>, TResult> SelectMany<TInner, TResult>(Func<T, Seq<TInner, TResult>> mapping)
        where TInner : struct, ISeqEnumerator<TInner, TResult> => Collect(mapping);

    /// <inheritdoc cref="Collect{TResult}(Func{T, TResult[]})"/>
    public Seq<CollectEnumerator<TEnumerator, T, ArrayEnumerator<TResult>, TResult>, TResult> SelectMany<TResult>(Func<T, TResult[]> mapping) =>
        Collect(mapping);

    /// <inheritdoc cref="Collect{TResult}(Func{T, IEnumerable{TResult}})"/>
    public Seq<CollectEnumerator<TEnumerator, T, EnumerableEnumerator<TResult>, TResult>, TResult> SelectMany<TResult>(
        Func<T, IEnumerable<TResult>> mapping) => Collect(mapping);

    /// <summary>Reads the sequence again and again. It ends only if a round has no items.</summary>
    public Seq<CycleEnumerator<TEnumerator, T>, T> Cycle() => new(new(_start));

    private static Seq<SelectManyEnumerator<TEnumerator, T, TInner, TItem, TResult>, TResult> SelectMany<TInner, TItem, TResult>(
        CollectEnumerator<TEnumerator, T, TInner, TItem> parts, Func<T, TItem, TResult> combine)
        where TInner : struct, ISeqEnumerator<TInner, TItem>
    {
        ArgumentNullException.ThrowIfNull(combine);
        return new(new(parts, combine));
    }
}
