using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Inserts, replaces and removes items by index.</summary>
public static class SeqSplicing
{
    /// <summary>Puts <paramref name="value"/> before the item at <paramref name="index"/>, or at the end if that is the length.</summary>
    /// <remarks>A negative <paramref name="index"/> throws <see cref="ArgumentException"/> at the call, and one that is too large does so when a reading finds the end.</remarks>
    public static Seq<SpliceEnumerator<TEnumerator, ReplicateEnumerator<T>, T>, T> InsertAt<TEnumerator, T>(
        this Seq<TEnumerator, T> source, int index, T value)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.InsertManyAt(index, Seq.Singleton(value));

    /// <summary>Puts <paramref name="values"/> before the item at <paramref name="index"/>, or at the end if that is the length.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public static Seq<SpliceEnumerator<TEnumerator, TValues, T>, T> InsertManyAt<TEnumerator, T, TValues>(
        this Seq<TEnumerator, T> source, int index, Seq<TValues, T> values)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TValues : struct, ISeqEnumerator<TValues, T> => source.Splice(index, 0, values, needsItem: false);

    /// <inheritdoc cref="InsertManyAt{TEnumerator, T, TValues}"/>
    public static Seq<SpliceEnumerator<TEnumerator, EnumerableEnumerator<T>, T>, T> InsertManyAt<TEnumerator, T>(
        this Seq<TEnumerator, T> source, int index, IEnumerable<T> values)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.InsertManyAt(index, Seq.Argument(values));

    /// <summary>Puts <paramref name="value"/> in place of the item at <paramref name="index"/>.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public static Seq<SpliceEnumerator<TEnumerator, ReplicateEnumerator<T>, T>, T> UpdateAt<TEnumerator, T>(
        this Seq<TEnumerator, T> source, int index, T value)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Splice(index, 1, Seq.Singleton(value), needsItem: true);

    /// <summary>Leaves out the item at <paramref name="index"/>.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public static Seq<SpliceEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> RemoveAt<TEnumerator, T>(
        this Seq<TEnumerator, T> source, int index)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RemoveManyAt(index, 1);

    /// <summary>Leaves out up to <paramref name="count"/> items, starting with the one at <paramref name="index"/>. A negative count is taken as zero.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public static Seq<SpliceEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> RemoveManyAt<TEnumerator, T>(
        this Seq<TEnumerator, T> source, int index, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Splice(index, count, Seq.Empty<T>(), needsItem: true);

    private static Seq<SpliceEnumerator<TEnumerator, TValues, T>, T> Splice<TEnumerator, T, TValues>(
        this Seq<TEnumerator, T> source, int index, int toRemove, Seq<TValues, T> values, bool needsItem)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TValues : struct, ISeqEnumerator<TValues, T>
    {
        SeqRules.ThrowIfNegative(index);
        return new(new(source.Start, index, toRemove, values.Start, needsItem));
    }
}
