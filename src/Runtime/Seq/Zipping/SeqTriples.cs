using Functional.Enumerators;

namespace Functional;

/// <summary>Combines the items of three sequences.</summary>
public static class SeqTriples
{
    /// <summary>Combines the items of three sequences, until any ends. Each step pulls all three.</summary>
    public static Seq<Map3Enumerator<TEnumerator, T, TSecond, T2, TThird, T3, TResult>, TResult>
        Map3<TEnumerator, T, TSecond, T2, TThird, T3, TResult>(
        this Seq<TEnumerator, T> source, Func<T, T2, T3, TResult> mapping, Seq<TSecond, T2> second, Seq<TThird, T3> third)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TSecond : struct, ISeqEnumerator<TSecond, T2>
        where TThird : struct, ISeqEnumerator<TThird, T3>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Zip(second).Zip(third).Start, mapping));
    }

    /// <inheritdoc cref="Map3{TEnumerator, T, TSecond, T2, TThird, T3, TResult}"/>
    public static Seq<Map3Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, EnumerableEnumerator<T3>, T3, TResult>, TResult>
        Map3<TEnumerator, T, T2, T3, TResult>(
        this Seq<TEnumerator, T> source, Func<T, T2, T3, TResult> mapping, IEnumerable<T2> second, IEnumerable<T3> third)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Map3(mapping, Seq.Argument(second), Seq.Argument(third));

    /// <summary>Makes triples of the items of three sequences, until any ends. Each step pulls all three.</summary>
    public static Seq<Map3Enumerator<TEnumerator, T, TSecond, T2, TThird, T3, (T First, T2 Second, T3 Third)>, (T First, T2 Second, T3 Third)>
        Zip3<TEnumerator, T, TSecond, T2, TThird, T3>(this Seq<TEnumerator, T> source, Seq<TSecond, T2> second, Seq<TThird, T3> third)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TSecond : struct, ISeqEnumerator<TSecond, T2>
        where TThird : struct, ISeqEnumerator<TThird, T3> => source.Map3(static (a, b, c) => (a, b, c), second, third);

    /// <inheritdoc cref="Zip3{TEnumerator, T, TSecond, T2, TThird, T3}"/>
    public static Seq<
        Map3Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, EnumerableEnumerator<T3>, T3, (T First, T2 Second, T3 Third)>,
        (T First, T2 Second, T3 Third)> Zip3<TEnumerator, T, T2, T3>(
        this Seq<TEnumerator, T> source, IEnumerable<T2> second, IEnumerable<T3> third)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Zip3(Seq.Argument(second), Seq.Argument(third));
}
