using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Combines each index with the items of two sequences, until either ends.</summary>
    public Seq<MapIndexed2Enumerator<TEnumerator, T, TOther, T2, TResult>, TResult> MapIndexed2<TOther, T2, TResult>(
        Func<int, T, T2, TResult> mapping, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(Zip(other)._start, mapping));
    }

    /// <inheritdoc cref="MapIndexed2{TOther, T2, TResult}"/>
    public Seq<MapIndexed2Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, TResult>, TResult> MapIndexed2<T2, TResult>(
        Func<int, T, T2, TResult> mapping, IEnumerable<T2> other) => MapIndexed2(mapping, Seq.Argument(other));

    /// <summary>Runs <paramref name="action"/> on the items of two sequences, until either ends.</summary>
    public void Iterate2<TOther, T2>(Action<T, T2> action, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var (_, first, second) in Lockstep(other))
        {
            action(first, second);
        }
    }

    /// <inheritdoc cref="Iterate2{TOther, T2}"/>
    public void Iterate2<T2>(Action<T, T2> action, IEnumerable<T2> other) => Iterate2(action, Seq.Argument(other));

    /// <summary>Runs <paramref name="action"/> on each index and the items of two sequences, until either ends.</summary>
    public void IterateIndexed2<TOther, T2>(Action<int, T, T2> action, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var (index, first, second) in Lockstep(other))
        {
            action(index, first, second);
        }
    }

    /// <inheritdoc cref="IterateIndexed2{TOther, T2}"/>
    public void IterateIndexed2<T2>(Action<int, T, T2> action, IEnumerable<T2> other) => IterateIndexed2(action, Seq.Argument(other));

    /// <summary>Folds the items of two sequences into <paramref name="state"/>, until either ends.</summary>
    public TState Fold2<TOther, T2, TState>(Func<TState, T, T2, TState> folder, TState state, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(folder);
        foreach (var (_, first, second) in Lockstep(other))
        {
            state = folder(state, first, second);
        }

        return state;
    }

    /// <inheritdoc cref="Fold2{TOther, T2, TState}"/>
    public TState Fold2<T2, TState>(Func<TState, T, T2, TState> folder, TState state, IEnumerable<T2> other) =>
        Fold2(folder, state, Seq.Argument(other));

    /// <summary>Whether some pair of items satisfies <paramref name="predicate"/>, before either sequence ends.</summary>
    public bool Exists2<TOther, T2>(Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2> => SomePairGives(true, predicate, other);

    /// <inheritdoc cref="Exists2{TOther, T2}"/>
    public bool Exists2<T2>(Func<T, T2, bool> predicate, IEnumerable<T2> other) => Exists2(predicate, Seq.Argument(other));

    /// <summary>Whether every pair of items satisfies <paramref name="predicate"/>, until either sequence ends.</summary>
    public bool ForAll2<TOther, T2>(Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2> => !SomePairGives(false, predicate, other);

    /// <inheritdoc cref="ForAll2{TOther, T2}"/>
    public bool ForAll2<T2>(Func<T, T2, bool> predicate, IEnumerable<T2> other) => ForAll2(predicate, Seq.Argument(other));

    private bool SomePairGives<TOther, T2>(bool wanted, Func<T, T2, bool> predicate, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        foreach (var (_, first, second) in Lockstep(other))
        {
            if (predicate(first, second) == wanted)
            {
                return true;
            }
        }

        return false;
    }

    // Unlike Zip, this leaves the other sequence alone once this one has ended.
    private Seq<MapIndexed2Enumerator<TEnumerator, T, TOther, T2, (int, T, T2)>, (int, T, T2)> Lockstep<TOther, T2>(Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2> => MapIndexed2(static (index, first, second) => (index, first, second), other);
}
