using System.Numerics;
using Functional.Enumerators;

namespace Functional;

/// <summary>For each item, a statistic of the items so far, in one pass and constant memory.</summary>
public static class SeqStatistics
{
    /// <summary>For each item, the sum so far. Integers are checked. Floating-point sums carry their rounding error along, so it does not pile up.</summary>
    public static Seq<ExpandingSumEnumerator<TEnumerator, T>, T> ExpandingSum<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T> => new(new(source.Start));

    /// <summary>For each item, the mean so far, as a <see cref="double"/>.</summary>
    public static Seq<ExpandingStatisticEnumerator<TEnumerator, T>, double> ExpandingMean<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T> => new(new(source.Start, Statistic.Mean));

    /// <summary>For each item, the mean so far, as a <see cref="decimal"/>.</summary>
    public static Seq<MapIndexedEnumerator<ExpandingSumEnumerator<TEnumerator, decimal>, decimal, decimal>, decimal> ExpandingMean<TEnumerator>(
        this Seq<TEnumerator, decimal> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, decimal> => source.ExpandingSum().MapIndexed(static (index, sum) => sum / (index + 1m));

    /// <summary>For each item, the sample variance so far. That of the first item alone is NaN.</summary>
    public static Seq<ExpandingStatisticEnumerator<TEnumerator, T>, double> ExpandingVariance<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T> => new(new(source.Start, Statistic.Variance));

    /// <summary>For each item, the sample standard deviation so far. That of the first item alone is NaN.</summary>
    public static Seq<ExpandingStatisticEnumerator<TEnumerator, T>, double> ExpandingStdDev<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T> => new(new(source.Start, Statistic.StdDev));
}
