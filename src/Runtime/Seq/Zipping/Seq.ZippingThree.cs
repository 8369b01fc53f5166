using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Combines the items of three sequences, until any ends. Each step pulls all three.</summary>
    public Seq<Map3Enumerator<TEnumerator, T, TSecond, T2, TThird, T3, TResult>, TResult> Map3<TSecond, T2, TThird, T3, TResult>(
        Func<T, T2, T3, TResult> mapping, Seq<TSecond, T2> second, Seq<TThird, T3> third)
        where TSecond : struct, ISeqEnumerator<TSecond, T2>
        where TThird : struct, ISeqEnumerator<TThird, T3>
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(Zip(second).Zip(third)._start, mapping));
    }

    /// <inheritdoc cref="Map3{TSecond, T2, TThird, T3, TResult}"/>
    public Seq<Map3Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, EnumerableEnumerator<T3>, T3, TResult>, TResult> Map3<T2, T3, TResult>(
        Func<T, T2, T3, TResult> mapping, IEnumerable<T2> second, IEnumerable<T3> third) =>
        Map3(mapping, Seq.Argument(second), Seq.Argument(third));

    /// <summary>Makes triples of the items of three sequences, until any ends. Each step pulls all three.</summary>
    public Seq<Map3Enumerator<TEnumerator, T, TSecond, T2, TThird, T3, (T First, T2 Second, T3 Third)>, (T First, T2 Second, T3 Third)>
        Zip3<TSecond, T2, TThird, T3>(Seq<TSecond, T2> second, Seq<TThird, T3> third)
        where TSecond : struct, ISeqEnumerator<TSecond, T2>
        where TThird : struct, ISeqEnumerator<TThird, T3> => Map3(static (a, b, c) => (a, b, c), second, third);

    /// <inheritdoc cref="Zip3{TSecond, T2, TThird, T3}"/>
    public Seq<
        Map3Enumerator<TEnumerator, T, EnumerableEnumerator<T2>, T2, EnumerableEnumerator<T3>, T3, (T First, T2 Second, T3 Third)>,
        (T First, T2 Second, T3 Third)> Zip3<T2, T3>(IEnumerable<T2> second, IEnumerable<T3> third) =>
        Zip3(Seq.Argument(second), Seq.Argument(third));
}
