using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Transforms each item.</summary>
    public Seq<MapEnumerator<TEnumerator, T, TResult>, TResult> Map<TResult>(Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, mapping));
    }

    /// <inheritdoc cref="Map"/>
    /// <remarks>The name that query syntax looks for.</remarks>
    public Seq<MapEnumerator<TEnumerator, T, TResult>, TResult> Select<TResult>(Func<T, TResult> mapping) => Map(mapping);

    /// <summary>Transforms each item, given its index and the item.</summary>
    public Seq<MapIndexedEnumerator<TEnumerator, T, TResult>, TResult> MapIndexed<TResult>(Func<int, T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, mapping));
    }

    /// <summary>Pairs each item with its index.</summary>
    public Seq<MapIndexedEnumerator<TEnumerator, T, (int Index, T Item)>, (int Index, T Item)> Indexed() =>
        MapIndexed<(int Index, T Item)>(static (index, item) => (index, item));

    /// <summary>Casts each item by way of <see cref="object"/>, so no numeric or user-defined conversion applies.</summary>
    public Seq<MapEnumerator<TEnumerator, T, TResult>, TResult> Cast<TResult>() => Map(static item => (TResult)(object)item!);

    /// <summary>Gives <paramref name="state"/>, and then the state after each item has been folded into it.</summary>
    public Seq<ScanEnumerator<TEnumerator, T, TState>, TState> Scan<TState>(Func<TState, T, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return new(new(_start, folder, state));
    }

    /// <summary>Pairs each item but the first with the one before it.</summary>
    public Seq<PairwiseEnumerator<TEnumerator, T>, (T Previous, T Current)> Pairwise() => new(new(_start));
}
