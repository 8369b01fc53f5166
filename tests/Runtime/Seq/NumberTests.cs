using System.Numerics;
using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class NumberTests
{
    [Fact]
    public void Integer_sums_overflow_exactly_when_adding_in_order_does()
    {
        CheckSums<int>();
        CheckSums<long>();
        CheckSums<uint>();
        CheckSums<ulong>();
        CheckSums<short>();
    }

    [Fact]
    public void A_total_that_leaves_the_range_and_returns_still_overflows()
    {
        int[] items = new int[2_000];
        (items[0], items[1_000], items[1_001]) = (int.MaxValue, 1, -1);
        Assert.Throws<OverflowException>(() => items.ToSeq().Sum());

        (items[1_000], items[1_001]) = (-1, 1);
        Assert.Equal(int.MaxValue, items.ToSeq().Sum());
    }

    [Fact]
    public void Floating_point_sums_keep_their_order() => Gen.Float[-1e9f, 1e9f].Array[0, 100].Check(items =>
        Assert.Equal(items.Aggregate(0f, (sum, x) => sum + x), items.ToSeq().Sum()));

    [Fact]
    public void Sums_and_averages_take_any_number_type()
    {
        var huge = BigInteger.Pow(10, 30);
        Assert.Equal(huge * 4, new[] { huge, huge * 3 }.ToSeq().Sum());
        Assert.Equal(huge * 2, new[] { huge, huge * 3 }.ToSeq().Average());
        Assert.Equal(0.15m, new[] { 0.1m, 0.2m }.ToSeq().Average());
        Assert.Throws<OverflowException>(() => Seq.Replicate(2, decimal.MaxValue).Sum());
    }

    [Fact]
    public void The_average_of_int_or_long_keeps_its_fraction()
    {
        Assert.Equal(2.5, Seq.Range(1, 4).Average());
        Assert.Equal(2.5, Seq.Range(1, 4).AverageBy(x => x));
        Assert.Equal(2.5, Seq.Range(1, 4).AverageBy(x => (long)x));
        Assert.Equal(int.MaxValue, Seq.Replicate(3, int.MaxValue).Average());
    }

    [Fact]
    public void Every_primitive_integer_averages_with_its_fraction_and_beyond_its_range()
    {
        ConsList<int> list = [126, 127];
        var seq = list.ToSeq();
        double[] means =
        [
            list.Map(x => (sbyte)x).Average(), list.Map(x => (byte)x).Average(), list.Map(x => (short)x).Average(),
            list.Map(x => (ushort)x).Average(), list.Map(x => (uint)x).Average(), list.Map(x => (ulong)x).Average(),
            list.AverageBy(x => (sbyte)x), list.AverageBy(x => (byte)x), list.AverageBy(x => (short)x),
            list.AverageBy(x => (ushort)x), list.AverageBy(x => (uint)x), list.AverageBy(x => (ulong)x),
        ];

        Assert.All(means, mean => Assert.Equal(126.5, mean));
        Assert.Equal(uint.MaxValue, seq.AverageBy(_ => uint.MaxValue));
        Assert.Equal(ulong.MaxValue, seq.Take(1).AverageBy(_ => ulong.MaxValue));
        Assert.Throws<OverflowException>(() => seq.AverageBy(_ => ulong.MaxValue));
        Assert.Equal("projection", Assert.Throws<ArgumentNullException>(() => seq.AverageBy((Func<int, byte>)null!)).ParamName);
    }

    [Fact]
    public void Min_and_Max_return_the_first_NaN_or_else_the_first_of_equals()
    {
        double otherNaN = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0001);
        var item = Gen.Frequency((20, 0.0), (20, -0.0), (1, double.NaN), (1, otherNaN), (2, 1.0), (2, -1.0), (1, double.NegativeInfinity));
        item.Array[1, 40].Check(
            items =>
            {
                AssertExtreme(items, items.Min(), items.ToSeq().Min(), items.ToSeq().Map(x => x).Min(), items.ToSeq().MinBy(x => (float)x));
                AssertExtreme(items, items.Max(), items.ToSeq().Max(), items.ToSeq().Map(x => x).Max(), items.ToSeq().MaxBy(x => (double?)x));
            },
            1_000);

        static void AssertExtreme(double[] items, double extreme, params double[] results)
        {
            double expected = items.Where(double.IsNaN).Concat(items.Where(x => x == extreme)).First();
            Assert.All(results, result => Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(result)));
        }
    }

    [Fact]
    public void Min_Max_and_Contains_of_integers_agree_with_LINQ_at_every_length()
    {
        CheckSearches(Gen.Byte);
        CheckSearches(Gen.Short);
        CheckSearches(Gen.Int);
        CheckSearches(Gen.ULong);
        CheckSearches(Gen.Char);
    }

    [Fact]
    public void Contains_uses_the_default_equality()
    {
        double[] items = [.. new double[20], double.NaN];
        Assert.True(items.ToSeq().Contains(double.NaN));
        Assert.True(items.ToSeq().Contains(-0.0));
        Assert.True(items.ToSeq().Map(x => x).Contains(double.NaN));
    }

    private static void CheckSearches<T>(Gen<T> item) => Gen.Select(item.Array[1, 140], item).Check(test =>
    {
        var (items, other) = test;
        var s = items.ToSeq();
        Assert.Equal((items.Min(), items.Max(), true, items.Contains(other)), (s.Min(), s.Max(), s.Contains(items[^1]), s.Contains(other)));
    });

    // Small items of a random width after one large one, so that totals come near the limits in some blocks and not in others.
    private static void CheckSums<T>()
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        int bits = T.Zero.GetByteCount() * 8;
        Gen.Select(Gen.Int, Gen.OneOf(Gen.Int[0, 70], Gen.Int[0, 1_600]), Gen.Int[0, 16], Gen.Int[0, 3]).Check(test =>
        {
            var (seed, length, shift, kind) = test;
            var random = new Random(seed);
            T[] items = [.. Enumerable.Range(0, length).Select(_ => T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue)) >> (shift % bits))];
            if (length > 0 && kind > 0)
            {
                items[random.Next(length)] = kind == 1 ? T.MinValue : T.MaxValue - (T.MaxValue >> (kind * 3));
            }

            Outcome.AssertSame(() => items.Aggregate(T.Zero, (sum, x) => checked(sum + x)), () => items.ToSeq().Sum());
        });
    }
}
