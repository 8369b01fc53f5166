using System.Numerics;
using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class ExpandingTests
{
    [Fact]
    public void Each_prefix_is_handed_over_once_it_is_long_enough() => Gen.Select(Gen.Int.Array[0, 12], Gen.Int[0, 6]).Check(test =>
    {
        var (items, minSize) = test;
        var expected = items.Select((_, i) => i + 1 < minSize ? None : Some(string.Join(' ', items[..(i + 1)])));
        Assert.Equal(expected, items.ToSeq().Expanding(minSize, window => string.Join(' ', window.ToArray())));
        Assert.Equal(expected, items.ToSeq().Map(x => x).Expanding(minSize, window => string.Join(' ', window.ToArray())));
    });

    [Fact]
    public void A_window_is_the_source_itself()
    {
        int[] items = [1, 2, 3];
        Assert.Equal(Some(true), items.ToSeq().Tail().Expanding(1, window => window == items.AsSpan(1)).Last());
    }

    [Fact]
    public void Statistics_agree_with_their_definitions() => Gen.Int[-1_000, 1_000].Array[1, 30].Check(items =>
    {
        var s = items.ToSeq();
        var prefixes = items.Select((_, i) => items[..(i + 1)]).ToArray();
        Assert.Equal(prefixes.Select(prefix => prefix.Sum()), s.ExpandingSum());
        Assert.Equal(prefixes.Select(prefix => prefix.Min()), s.ExpandingMin());
        Assert.Equal(prefixes.Select(prefix => prefix.Max()), s.ExpandingMax());
        Assert.Equal(prefixes.Select(prefix => prefix.Average()), s.ExpandingMean());
        Assert.Equal(prefixes.Select(prefix => prefix.Average(x => (decimal)x)), s.Map(x => (decimal)x).ExpandingMean());
        foreach (var (prefix, variance, deviation) in prefixes.Zip(s.ExpandingVariance(), s.ExpandingStdDev()))
        {
            double expected = prefix.Sum(x => Math.Pow(x - prefix.Average(), 2)) / (prefix.Length - 1);
            Assert.Equal(expected, variance, 1e-6);
            Assert.Equal(Math.Sqrt(expected), deviation, 1e-6);
        }
    });

    [Fact]
    public void Variance_keeps_its_precision_far_from_zero()
    {
        Assert.Equal(30, new double[] { 4, 7, 13, 16 }.ToSeq().Map(x => x + 1e15).ExpandingVariance().Last(), 1e-12);
        Assert.Equal(0, Seq.Replicate(1_000, 1e9 + 0.1).ExpandingVariance().Last());
    }

    [Fact]
    public void Rounding_errors_do_not_pile_up()
    {
        Assert.Equal(10_000, Seq.Replicate(100_000, 0.1).ExpandingSum().Last());
        Assert.Equal(1 / 3.0, new[] { 1e16, 1, -1e16 }.ToSeq().ExpandingMean().Last());
    }

    [Fact]
    public void Variance_keeps_the_digits_that_a_double_lacks()
    {
        var steps = new[] { 7, 4, 13, 16 }.ToSeq();
        Assert.Equal(30, steps.Map(x => long.MinValue + x).ExpandingVariance().Last(), 1e-12);
        Assert.Equal(30, steps.Map(x => ulong.MaxValue - (ulong)x).ExpandingVariance().Last(), 1e-12);
        Assert.Equal(30, steps.Map(x => 1e25m + x).ExpandingVariance().Last(), 1e-12);
        Assert.Equal(30, steps.Map(x => BigInteger.Pow(10, 400) + x).ExpandingVariance().Last(), 1e-12);
        Assert.Equal(Math.Pow(2, 127), new[] { long.MinValue, long.MaxValue }.ToSeq().ExpandingVariance().Last());
    }

    [Fact]
    public void Rounding_errors_do_not_pile_up_in_narrow_types()
    {
        Assert.Equal(100_000f, Seq.Replicate(1_000_000, 0.1f).ExpandingSum().Last());
        Assert.Equal((Half)10_000, Seq.Replicate(10_000, Half.One).ExpandingSum().Last());
        Assert.Equal(1f, new[] { 1e30f, 1, -1e30f }.ToSeq().ExpandingSum().Last());
        Assert.Equal(float.PositiveInfinity, Seq.Replicate(2, float.MaxValue).ExpandingSum().Last());
    }

    [Fact]
    public void A_sum_next_to_the_greatest_double_stays_a_number()
    {
        double[] items = [-1.5 * Math.Pow(2, 971), double.MaxValue];
        Assert.Equal(items[0] + items[1], items.ToSeq().ExpandingSum().Last());
    }

    [Fact]
    public void NaN_and_infinity_stay()
    {
        const double Infinity = double.PositiveInfinity;
        Assert.Equal([1, Infinity, Infinity], new[] { 1, Infinity, 2 }.ToSeq().ExpandingMean());
        Assert.Equal([double.NaN, 2, double.NaN, double.NaN], new[] { 1, 3, Infinity, 2 }.ToSeq().ExpandingVariance());
        Assert.Equal([1, double.NaN, double.NaN], new[] { 1, double.NaN, 2 }.ToSeq().ExpandingMax());
    }

    [Fact]
    public void Integer_sums_are_checked() =>
        Assert.Throws<OverflowException>(() => Seq.Replicate(2, int.MaxValue).ExpandingSum().Last());

    [Fact]
    public void An_endless_source_is_read_only_as_far_as_needed()
    {
        var source = new CountingSource<int>(Seq.InitializeInfinite(index => index));
        Assert.Equal(3, source.ToSeq().ExpandingSum().ExpandingMax().ExpandingVariance().Expanding(1, window => window.Length).Item(2).Value);
        Assert.Equal(3, source.Pulls);
        source.AssertClosed();
    }
}
