using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Reads all the items, and folds each into <paramref name="state"/>, from last to first.</summary>
    public TState FoldBack<TState>(Func<T, TState, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return FoldBack(ToArray(), folder, state);
    }

    /// <summary>Pairs the items of two sequences until either ends, and folds each pair into <paramref name="state"/>, from last to first.</summary>
    public TState FoldBack2<T2, TState>(Func<T, T2, TState, TState> folder, IEnumerable<T2> other, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return Zip(other).FoldBack((pair, state) => folder(pair.First, pair.Second, state), state);
    }

    /// <summary>Reads all the items, and folds the others into the last, from last to first.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T ReduceBack(Func<T, T, T> reduction)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        var items = ToArray();
        return items.Length == 0 ? throw SeqRules.Empty() : FoldBack(new ReadOnlySpan<T>(items)[..^1], reduction, items[^1]);
    }

    /// <summary>Each state of <see cref="FoldBack{TState}(Func{T, TState, TState}, TState)"/>, the final one first and <paramref name="state"/> last. The first pull reads all the items.</summary>
    public Seq<EnumerableEnumerator<TState>, TState> ScanBack<TState>(Func<T, TState, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return Reverse().Scan((state, item) => folder(item, state), state).Reverse();
    }

    /// <summary>Reads all the items, and transforms each while it threads a state through them, from first to last.</summary>
    public (Seq<ArrayEnumerator<TResult>, TResult> Results, TState State) MapFold<TState, TResult>(
        Func<TState, T, (TResult, TState)> mapping, TState state)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        var items = ToArray();
        var results = new TResult[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            (results[i], state) = mapping(state, items[i]);
        }

        return (results.ToSeq(), state);
    }

    /// <summary>Reads all the items, and transforms each while it threads a state through them, from last to first. The results keep the items' order.</summary>
    public (Seq<ArrayEnumerator<TResult>, TResult> Results, TState State) MapFoldBack<TState, TResult>(
        Func<T, TState, (TResult, TState)> mapping, TState state)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        var items = ToArray();
        var results = new TResult[items.Length];
        for (int i = items.Length - 1; i >= 0; i--)
        {
            (results[i], state) = mapping(items[i], state);
        }

        return (results.ToSeq(), state);
    }

    private static TState FoldBack<TState>(ReadOnlySpan<T> items, Func<T, TState, TState> folder, TState state)
    {
        for (int i = items.Length - 1; i >= 0; i--)
        {
            state = folder(items[i], state);
        }

        return state;
    }
}
