using Functional.Enumerators;

namespace Functional;

/// <summary>Pairs the items of two sequences.</summary>
public static class SeqZipping
{
    /// <summary>Pairs the items of two sequences, until either ends.</summary>
    /// <remarks>As in F#, each step pulls this sequence and then <paramref name="other"/>, even if this one has just ended.</remarks>
    public static Seq<ZipEnumerator<TEnumerator, T, TOther, T2>, (T First, T2 Second)> Zip<TEnumerator, T, TOther, T2>(
        this Seq<TEnumerator, T> source, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2> => new(new(source.Start, other.Start));

    /// <inheritdoc cref="Zip{TEnumerator, T, TOther, T2}"/>
    public static Seq<ZipEnumerator<TEnumerator, T, ArrayEnumerator<T2>, T2>, (T First, T2 Second)> Zip<TEnumerator, T, T2>(
        this Seq<TEnumerator, T> source, T2[] other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Zip(Seq.Argument(other));

    /// <inheritdoc cref="Zip{TEnumerator, T, TOther, T2}"/>
    public static Seq<ZipEnumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2>, (T First, T2 Second)> Zip<TEnumerator, T, T2>(
        this Seq<TEnumerator, T> source, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Zip(Seq.Argument(other));

    /// <summary>Combines the items of two sequences, until either ends.</summary>
    /// <inheritdoc cref="Zip{TEnumerator, T, TOther, T2}" path="/remarks"/>
    public static Seq<Map2Enumerator<TEnumerator, T, TOther, T2, TResult>, TResult> Map2<TEnumerator, T, TOther, T2, TResult>(
        this Seq<TEnumerator, T> source, Func<T, T2, TResult> mapping, Seq<TOther, T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T2>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(new(source.Start, other.Start), mapping));
    }

    /// <inheritdoc cref="Map2{TEnumerator, T, TOther, T2, TResult}"/>
    public static Seq<Map2Enumerator<TEnumerator, T, ArrayEnumerator<T2>, T2, TResult>, TResult> Map2<TEnumerator, T, T2, TResult>(
        this Seq<TEnumerator, T> source, Func<T, T2, TResult> mapping, T2[] other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map2(mapping, Seq.Argument(other));

    /// <inheritdoc cref="Map2{TEnumerator, T, TOther, T2, TResult}"/>
    public static Seq<Map2Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, TResult>, TResult> Map2<TEnumerator, T, T2, TResult>(
        this Seq<TEnumerator, T> source, Func<T, T2, TResult> mapping, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map2(mapping, Seq.Argument(other));
}
