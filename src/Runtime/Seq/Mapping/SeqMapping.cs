using Functional.Enumerators;

namespace Functional;

/// <summary>Transforms the items of a sequence.</summary>
public static class SeqMapping
{
    /// <summary>Transforms each item.</summary>
    public static Seq<MapEnumerator<TEnumerator, T, TResult>, TResult> Map<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TResult> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, mapping));
    }

    /// <inheritdoc cref="Map"/>
    /// <remarks>The name that query syntax looks for.</remarks>
    public static Seq<MapEnumerator<TEnumerator, T, TResult>, TResult> Select<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TResult> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(mapping);

    /// <summary>Transforms each item, given its index and the item.</summary>
    public static Seq<MapIndexedEnumerator<TEnumerator, T, TResult>, TResult> MapIndexed<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<int, T, TResult> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, mapping));
    }

    /// <summary>Pairs each item with its index.</summary>
    public static Seq<MapIndexedEnumerator<TEnumerator, T, (int Index, T Item)>, (int Index, T Item)> Indexed<TEnumerator, T>(
        this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.MapIndexed(static (index, item) => (Index: index, Item: item));

    /// <summary>Gives <paramref name="state"/>, and then the state after each item has been folded into it.</summary>
    public static Seq<ScanEnumerator<TEnumerator, T, TState>, TState> Scan<TEnumerator, T, TState>(
        this Seq<TEnumerator, T> source, Func<TState, T, TState> folder, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(folder);
        return new(new(source.Start, folder, state));
    }

    /// <summary>Pairs each item but the first with the one before it.</summary>
    public static Seq<PairwiseEnumerator<TEnumerator, T>, (T Previous, T Current)> Pairwise<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start));
}
