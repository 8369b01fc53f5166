namespace Functional.Snapshots.Fuse;

/// <summary>The values at the edges: overflow, rounding, NaN, null, and sources of every type.</summary>
public sealed class ValueTests
{
    [Theory]
    [InlineData("new[] { int.MaxValue, 1, -5 }.Select(x => x).Sum()", "throws OverflowException")]
    [InlineData("new[] { int.MaxValue, int.MaxValue }.Average(x => x)", "2147483647")]
    [InlineData("new[] { 16777216f, 1f, 1f }.Where(x => x > 0).Sum()", "16777218")]
    [InlineData("new[] { 16777216f, 1f, 1f }.ToSeq().Filter(x => x > 0).Sum()", "16777216")]
    [InlineData("(xs.ToSeq().AverageBy(x => (byte)(x * 20)), xs.ToSeq().Map(x => (ulong)x).Average(), xs.ToSeq().AverageBy(x => uint.MaxValue))", "(77.5, 3.875, 4294967295)")]
    [InlineData("new[] { -0.0 }.Average(x => x)", "-0")]
    [InlineData("(new[] { 1, double.NaN, 2 }.Max(x => x), new[] { 1, double.NaN, 2 }.ToSeq().Map(x => x).Max())", "(2, NaN)")]
    [InlineData("(new int?[] { null, 2, 4 }.Average(x => x), new int?[] { null }.Min(x => x), new int?[0].Sum(x => x))", "(3, null, 0)")]
    [InlineData("(new[] { \"b\", null, \"a\" }.Min(s => s), new string[0].MaxBy(s => s), new[] { \"a\", \"B\" }.ToSeq().MinBy(s => s))", "(a, null, B)")]
    [InlineData("xs.Where(x => x > 99).Max()", "throws InvalidOperationException")]
    [InlineData("xs.ToSeq().Map(x => (byte)(x * 20)).Sum()", "throws OverflowException")]
    [InlineData("(xs.ToSeq().SumBy(x => System.Numerics.BigInteger.Pow(10, 20) * x), xs.ToSeq().AverageBy(x => (decimal)x), xs.Average(x => x * 1m))", "(3100000000000000000000, 3.875, 3.875)")]
    [InlineData("xs.Select(x => x - 1).Where(x => x != 0).Sum(x => 8 / x)", "18")]
    [InlineData("((object[])new[] { \"a\", \"bc\" }).Where(o => o is string { Length: 2 }).ToArray().GetType().Name", "Object[]")]
    [InlineData("new[] { \"a\" }.Select(s => s).Concat<object>(xs.Take(1).Cast<object>()).Aggregate(\"\", (all, o) => all + o)", "a3")]
    [InlineData("new object?[] { 1, null, \"a\", (1, 2) }.OfType<(int, int)>().Concat(new int?[] { 5, null }.OfType<int>().Select(x => (x, x))).Sum(p => p.Item2)", "7")]
    [InlineData("default(ImmutableArray<int>).Where(x => x > 0).Sum()", "throws NullReferenceException")]
    [InlineData("default(ImmutableArray<int>).Sum(x => x)", "throws InvalidOperationException")]
    [InlineData("Enumerable.Sum<int>(default(ArraySegment<int>?)!, x => x)", "throws ArgumentNullException")]
    [InlineData("new ReadOnlyMemory<int>(xs).ToSeq().Pairwise().SumBy(p => p.Current - p.Previous)", "3")]
    [InlineData("Array2D.Initialize(2, 3, (i, j) => i * 10 + j).ToSeq().Scan((sum, x) => sum + x, 0).ToConsList()", "[0, 0, 1, 3, 13, 24, 36]")]
    [InlineData("new Dictionary<int, string> { [1] = \"a\", [2] = \"b\" }.Where(p => p.Key > 1).ToDictionary(p => p.Value, p => p.Key)", "[[b, 2]]")]
    [InlineData("Seq.Unfold(s => s > 20 ? None : Some((s, s * n)), 1).ToList()", "[1, 3, 9]")]
    [InlineData("Seq.Concat(new[] { xs, [7] }).Distinct().TryLast()", "Some(7)")]
    [InlineData("(from x in xs let y = x * x where y > 16 from z in new[] { x, y } let w = z + 1 select w - x).ToArray()", "[1, 21, 1, 73, 1, 31]")]
    [InlineData("(from x in xs select x * 2 into y where y > 10 select y).Sum()", "30")]
    public void A_pipeline_gives_what_it_gave(string pipeline, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method($"return {pipeline};")).Result);

    [Fact]
    public void Joining_an_empty_array_overflows_as_the_vectorised_sum_of_the_other_does()
    {
        // One by one this overflows at the second item, and lane by lane it does not.
        var outcome = Fused.Wholly(Fused.Method("int[] big = new int[256]; (big[0], big[1], big[64]) = (int.MaxValue, 1, -9); return big.Concat(xs[..0]).Sum();"));

        Assert.Equal(System.Numerics.Vector.IsHardwareAccelerated ? "2147483639" : "throws OverflowException", outcome.Result);
    }
}
