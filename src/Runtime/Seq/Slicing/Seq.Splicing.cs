using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Puts <paramref name="value"/> before the item at <paramref name="index"/>, or at the end if that is the length.</summary>
    /// <remarks>A negative <paramref name="index"/> throws <see cref="ArgumentException"/> at the call, and one that is too large does so when a reading finds the end.</remarks>
    public Seq<SpliceEnumerator<TEnumerator, ReplicateEnumerator<T>, T>, T> InsertAt(int index, T value) => InsertManyAt(index, Seq.Singleton(value));

    /// <summary>Puts <paramref name="values"/> before the item at <paramref name="index"/>, or at the end if that is the length.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public Seq<SpliceEnumerator<TEnumerator, TValues, T>, T> InsertManyAt<TValues>(int index, Seq<TValues, T> values)
        where TValues : struct, ISeqEnumerator<TValues, T> => Splice(index, 0, values, needsItem: false);

    /// <inheritdoc cref="InsertManyAt{TValues}"/>
    public Seq<SpliceEnumerator<TEnumerator, EnumerableEnumerator<T>, T>, T> InsertManyAt(int index, IEnumerable<T> values) =>
        InsertManyAt(index, Seq.Argument(values));

    /// <summary>Puts <paramref name="value"/> in place of the item at <paramref name="index"/>.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public Seq<SpliceEnumerator<TEnumerator, ReplicateEnumerator<T>, T>, T> UpdateAt(int index, T value) =>
        Splice(index, 1, Seq.Singleton(value), needsItem: true);

    /// <summary>Leaves out the item at <paramref name="index"/>.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public Seq<SpliceEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> RemoveAt(int index) => RemoveManyAt(index, 1);

    /// <summary>Leaves out up to <paramref name="count"/> items, starting with the one at <paramref name="index"/>. A negative count is taken as zero.</summary>
    /// <inheritdoc cref="InsertAt" path="/remarks"/>
    public Seq<SpliceEnumerator<TEnumerator, ArrayEnumerator<T>, T>, T> RemoveManyAt(int index, int count) =>
        Splice(index, count, Seq.Empty<T>(), needsItem: true);

    private Seq<SpliceEnumerator<TEnumerator, TValues, T>, T> Splice<TValues>(int index, int toRemove, Seq<TValues, T> values, bool needsItem)
        where TValues : struct, ISeqEnumerator<TValues, T>
    {
        SeqRules.ThrowIfNegative(index);
        return new(new(_start, index, toRemove, values._start, needsItem));
    }
}
