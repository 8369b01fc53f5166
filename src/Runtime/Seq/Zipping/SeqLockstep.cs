using Functional.Enumerators;

namespace Functional;

/// <summary>Reads two sequences side by side. Once the first has ended, the second is not pulled.</summary>
public static class SeqLockstep
{
    /// <summary>Combines each index with the items of two sequences, until either ends.</summary>
    public static Seq<MapIndexed2Enumerator<TEnumerator, T, TOther, T2, TResult>, TResult> MapIndexed2<TEnumerator, T, TOther, T2, TResult>(
        this Seq<TEnumerator, T> source, Func<int, T, T2, TResult> mapping, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Zip(other).Start, mapping));
    }

    /// <inheritdoc cref="MapIndexed2{TEnumerator, T, TOther, T2, TResult}"/>
    public static Seq<MapIndexed2Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, TResult>, TResult> MapIndexed2<TEnumerator, T, T2, TResult>(
        this Seq<TEnumerator, T> source, Func<int, T, T2, TResult> mapping, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.MapIndexed2(mapping, Seq.Argument(other));

    /// <summary>Runs <paramref name="action"/> on the items of two sequences, until either ends.</summary>
    public static void Iterate2<TEnumerator, T, TOther, T2>(this Seq<TEnumerator, T> source, Action<T, T2> action, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var (first, second) in source.Lockstep(other))
        {
            action(first, second);
        }
    }

    /// <inheritdoc cref="Iterate2{TEnumerator, T, TOther, T2}"/>
    public static void Iterate2<TEnumerator, T, T2>(this Seq<TEnumerator, T> source, Action<T, T2> action, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Iterate2(action, Seq.Argument(other));

    /// <summary>Runs <paramref name="action"/> on each index and the items of two sequences, until either ends.</summary>
    public static void IterateIndexed2<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, Action<int, T, T2> action, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var (index, (first, second)) in source.Lockstep(other).Indexed())
        {
            action(index, first, second);
        }
    }

    /// <inheritdoc cref="IterateIndexed2{TEnumerator, T, TOther, T2}"/>
    public static void IterateIndexed2<TEnumerator, T, T2>(
        this Seq<TEnumerator, T> source, Action<int, T, T2> action, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.IterateIndexed2(action, Seq.Argument(other));

    /// <summary>Folds the items of two sequences into <paramref name="state"/>, until either ends.</summary>
    public static TState Fold2<TEnumerator, T, TOther, T2, TState>(
        this Seq<TEnumerator, T> source, Func<TState, T, T2, TState> folder, TState state, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(folder);
        foreach (var (first, second) in source.Lockstep(other))
        {
            state = folder(state, first, second);
        }

        return state;
    }

    /// <inheritdoc cref="Fold2{TEnumerator, T, TOther, T2, TState}"/>
    public static TState Fold2<TEnumerator, T, T2, TState>(
        this Seq<TEnumerator, T> source, Func<TState, T, T2, TState> folder, TState state, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Fold2(folder, state, Seq.Argument(other));

    /// <summary>Whether some pair of items satisfies <paramref name="predicate"/>, before either sequence ends.</summary>
    public static bool Exists2<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2> => source.SomePairGives(true, predicate, other);

    /// <inheritdoc cref="Exists2{TEnumerator, T, TOther, T2}"/>
    public static bool Exists2<TEnumerator, T, T2>(this Seq<TEnumerator, T> source, Func<T, T2, bool> predicate, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Exists2(predicate, Seq.Argument(other));

    /// <summary>Whether every pair of items satisfies <paramref name="predicate"/>, until either sequence ends.</summary>
    public static bool ForAll2<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2> => !source.SomePairGives(false, predicate, other);

    /// <inheritdoc cref="ForAll2{TEnumerator, T, TOther, T2}"/>
    public static bool ForAll2<TEnumerator, T, T2>(this Seq<TEnumerator, T> source, Func<T, T2, bool> predicate, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.ForAll2(predicate, Seq.Argument(other));

    private static bool SomePairGives<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, bool wanted, Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        foreach (var (first, second) in source.Lockstep(other))
        {
            if (predicate(first, second) == wanted)
            {
                return true;
            }
        }

        return false;
    }

    private static Seq<LockstepEnumerator<TEnumerator, T, TOther, T2>, (T, T2)> Lockstep<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2> => new(new(source.Zip(other).Start));
}
