using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>The folds that read all the items before they start.</summary>
public static class SeqBufferedFolding
{
    /// <summary>Reads all the items, and folds each into <paramref name="state"/>, from last to first.</summary>
    public static TState FoldBack<TEnumerator, T, TState>(this Seq<TEnumerator, T> source, Func<T, TState, TState> folder, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(folder);
        return FoldBack(source.ToArray(), folder, state);
    }

    /// <summary>Pairs the items of two sequences until either ends, and folds each pair into <paramref name="state"/>, from last to first.</summary>
    public static TState FoldBack2<TEnumerator, T, T2, TState>(
        this Seq<TEnumerator, T> source, Func<T, T2, TState, TState> folder, IEnumerable<T2> other, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(folder);
        return source.Zip(other).FoldBack((pair, state) => folder(pair.First, pair.Second, state), state);
    }

    /// <summary>Reads all the items, and folds the others into the last, from last to first.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public static T ReduceBack<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, T, T> reduction)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(reduction);
        var items = source.ToArray();
        return items.Length == 0 ? throw SeqRules.Empty() : FoldBack(new ReadOnlySpan<T>(items)[..^1], reduction, items[^1]);
    }

    /// <summary>Each state of <see cref="FoldBack{TEnumerator, T, TState}(Seq{TEnumerator, T}, Func{T, TState, TState}, TState)"/>, the final one first and <paramref name="state"/> last. The first pull reads all the items.</summary>
    public static Seq<EnumerableEnumerator<TState>, TState> ScanBack<TEnumerator, T, TState>(
        this Seq<TEnumerator, T> source, Func<T, TState, TState> folder, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(folder);
        return source.Reverse().Scan((state, item) => folder(item, state), state).Reverse();
    }

    /// <summary>Reads all the items, and transforms each while it threads a state through them, from first to last.</summary>
    public static (Seq<ArrayEnumerator<TResult>, TResult> Results, TState State) MapFold<TEnumerator, T, TState, TResult>(
        this Seq<TEnumerator, T> source, Func<TState, T, (TResult, TState)> mapping, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        var items = source.ToArray();
        var results = new TResult[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            (results[i], state) = mapping(state, items[i]);
        }

        return (results.ToSeq(), state);
    }

    /// <summary>Reads all the items, and transforms each while it threads a state through them, from last to first. The results keep the items' order.</summary>
    public static (Seq<ArrayEnumerator<TResult>, TResult> Results, TState State) MapFoldBack<TEnumerator, T, TState, TResult>(
        this Seq<TEnumerator, T> source, Func<T, TState, (TResult, TState)> mapping, TState state)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        var items = source.ToArray();
        var results = new TResult[items.Length];
        for (int i = items.Length - 1; i >= 0; i--)
        {
            (results[i], state) = mapping(items[i], state);
        }

        return (results.ToSeq(), state);
    }

    private static TState FoldBack<T, TState>(ReadOnlySpan<T> items, Func<T, TState, TState> folder, TState state)
    {
        for (int i = items.Length - 1; i >= 0; i--)
        {
            state = folder(items[i], state);
        }

        return state;
    }
}
