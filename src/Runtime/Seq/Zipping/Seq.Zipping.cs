using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Pairs the items of two sequences, until either ends.</summary>
    /// <remarks>As in F#, each step pulls this sequence and then <paramref name="other"/>, even if this one has just ended.</remarks>
    public Seq<ZipEnumerator<TEnumerator, T, TOther, T2>, (T First, T2 Second)> Zip<TOther, T2>(Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2> => new(new(_start, other._start));

    /// <inheritdoc cref="Zip{TOther, T2}"/>
    public Seq<ZipEnumerator<TEnumerator, T, ArrayEnumerator<T2>, T2>, (T First, T2 Second)> Zip<T2>(T2[] other) => Zip(Seq.Argument(other));

    /// <inheritdoc cref="Zip{TOther, T2}"/>
    public Seq<ZipEnumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2>, (T First, T2 Second)> Zip<T2>(IEnumerable<T2> other) =>
        Zip(Seq.Argument(other));

    /// <summary>Combines the items of two sequences, until either ends.</summary>
    /// <inheritdoc cref="Zip{TOther, T2}" path="/remarks"/>
    public Seq<Map2Enumerator<TEnumerator, T, TOther, T2, TResult>, TResult> Map2<TOther, T2, TResult>(
        Func<T, T2, TResult> mapping, Seq<TOther, T2> other)
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(new(_start, other._start), mapping));
    }

    /// <inheritdoc cref="Map2{TOther, T2, TResult}"/>
    public Seq<Map2Enumerator<TEnumerator, T, ArrayEnumerator<T2>, T2, TResult>, TResult> Map2<T2, TResult>(
        Func<T, T2, TResult> mapping, T2[] other) => Map2(mapping, Seq.Argument(other));

    /// <inheritdoc cref="Map2{TOther, T2, TResult}"/>
    public Seq<Map2Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, TResult>, TResult> Map2<T2, TResult>(
        Func<T, T2, TResult> mapping, IEnumerable<T2> other) => Map2(mapping, Seq.Argument(other));
}
