using Microsoft.CodeAnalysis;

namespace Functional.Snapshots.Fuse.Vectors;

public sealed class VectorLoopTests
{
    private const string Vectors = "InVectors(";
    private const string Masking = "? 1 : 0)";

    private static readonly string[] Vectorised =
    [
        // Only a prefix overflows, at each place in a vector and in a block.
        "Enumerable.Range(0, 3000).Select(i => i == n * 41 ? int.MaxValue : i == n * 41 + 1 ? 1 : i == n * 41 + 2 ? -5 : 0).Sum()",
        "Enumerable.Range(0, 9000).Select(i => i == 8000 + n && n % 2 == 0 ? long.MaxValue : i % 2 == 0 ? long.MaxValue - 1 : 1 - long.MaxValue).Sum()",
        "xs.Where(x => x != n).Select(x => 1000 / (x - n)).Sum()",
        "xs.Select(x => 1000 / (x - n)).Count(x => x > 0)",
        "xs.Select(x => checked(x * n * 1_000_000)).Any(x => x == 42_000_000)",
        "xs.Select(x => (x << n) ^ (-x >>> n) ^ (1 << x)).ToArray()",
        "xs.Select(x => (byte)x).Select(b => b * b + (sbyte)(b << 2)).Max()",
        "xs.Select(x => (int)(x * 1e7 * n)).ToList()",
        "xs.Select(x => x * 0.1 + x * 0.7 * n).Where(x => x > 3).Sum()",
        "xs.Select(x => x == n ? -0.0 : x * x * 0.0).Min()",
        "xs.Select(x => (x - n) / (float)(x - n)).ToSeq().Max()",
        "xs.Select(x => (x - n) / (double)(x - n)).Contains(0.0 / (n - n))",
        "new string('a', n).Count(c => c is >= 'a' and <= 'z')",
        "new string('b', n).Select(c => (char)(c + n)).Where(c => c != 'z').ToArray()",
        "xs.SelectMany(x => xs.Select(y => x * y)).Take(n * 97).Sum()",
        "xs.SelectMany(x => few, (x, y) => x * y * n * 1000).Take(n * 5).Sum()",
        "xs.SelectMany(x => (n == 3 ? null! : few)).Count(y => y > n)",
        "xs.SelectMany(x => few.Select(y => (uint)y % 7 / 3)).Count(y => y > n)",
        "xs.Select(x => x == n ? uint.MaxValue : 1).ToSeq().Sum()",
        "xs.Select(x => (long)(x * 1e12 * n * n) / 1000).ToArray()",
        "Enumerable.Range(0, 32).SelectMany(x => Forty, (x, y) => (x & 4) == 0 ? (long)n << 51 : (long)-n << 51).Sum()",
        "xs.SelectMany(x => xs).Zip(xs.Skip(n), (x, y) => x * y).Sum()",
        "xs.Aggregate(7L, (s, x) => x > n ? s + x * 3 - 1 : s)",
        "xs.Select(x => x * Factor + Scale.Item2).Where(x => x > n).Average()",

        // The JIT gets a mask wrong that is combined with one that it knows to be empty.
        "xs.Where(x => x > n).Count(x => x > 3 && (uint)x < 0 || x == 70)",
        "xs.Select(x => (ulong)x).Count(x => x % 1 == 1 && x == 0 || x == 9)",

        // And it miscounts a negated mask of four lanes.
        "xs.Select(x => (ulong)x).Count(x => x is not (> 2 and <= 8 or 0))",
        "xs.Select(x => (ulong)x).Where(x => x is not (> 2 and <= 8 or 0)).ToArray()",
    ];

    private static readonly string[] Masked =
    [
        "orders.Where(o => o.IsPaid).Sum(o => o.Price * n)",
        "orders.Count(o => o.Price > n && o.IsPaid || o.Price % 3 == 0)",
        "orders.ToSeq().Filter(o => o.Price > 9).Map(o => (long)o.Price).Filter(p => p < n).Sum()",
    ];

    private static readonly string[] Plain =
    [
        "xs.Select(x => x * 0.1).Sum()",
        "xs.Select(x => Log.Note(x)).Sum()",
        "xs.Where(x => x > n).Select(x => few[x]).Sum()",
        "xs.Aggregate(0, (s, x) => s * 31 + x)",
        "xs.Aggregate(0, (s, x) => s + (s > n ? x : 1))",
        "xs.Aggregate((s, x) => s - x)",
        "xs.Select(x => (float)(x * 123456789123L)).ToArray()",
        "xs.Where(x => x > n).Select((x, i) => x * i).Sum()",
        "orders.Where(o => o != null).Sum(o => o.Price)",
        "orders.Where(o => n > 50).Sum(o => o.Price)",
        "orders.Where(o => o.Price != 0).Sum(o => n / o.Price)",
        "orders.Where(o => o.Price < 5).Sum(o => checked(o.Price * 400_000_000) & 1)",
        "orders.Count(o => o.IsPaid | n > 3 && o.Price > 2)",
    ];

    [Fact]
    public void Vector_loops_keep_values_and_exceptions() => Check(Vectorised, Vectors);

    [Fact]
    public void Cheap_filters_over_objects_have_no_branch() => Check(Masked, Masking);

    [Fact]
    public void What_depends_on_order_or_on_a_filter_stays_as_it_is() => Check(Plain, expected: null);

    [Fact]
    public Task Checked_sum() => new Build("""
        static partial class Numbers
        {
            [Fuse]
            public static int SumOfEvenSquares(int[] xs) => xs.Where(x => x % 2 == 0).Select(x => x * x).Sum();
        }
        """).Optimized().Run().Snapshot();

    [Theory]
    [InlineData(OptimizationLevel.Debug, 0)]
    [InlineData(OptimizationLevel.Release, 3)]
    public void Only_an_optimised_build_passes_over_the_lambdas(OptimizationLevel level, int expectedForms)
    {
        var build = Fused.Method("return (xs.Select(x => x + 1).Select(x => x * 2).Sum(), new[] { (Size: n, Text: \"\") }.Where(p => p.Size > 2).Sum(p => p.Size));");
        build = build with { Options = build.Options.WithOptimizationLevel(level) };

        Assert.Equal("(78, 3)", Fused.Wholly(build).Result);
        Assert.Equal(expectedForms, new[] { Vectors, Masking, "x * 2 + 2" }.Count(build.Run().GeneratedText.Contains));
    }

    private static void Check(string[] pipelines, string? expected)
    {
        var build = new Build($$"""
            #pragma warning disable CS0652
            static partial class Probe
            {
                private static readonly (int, int) Scale = (1, 2);
                private static readonly int[] Forty = new int[40];
                private static int Factor = 3;

                public static string Run()
                {
                    int[] xs = [.. Enumerable.Range(-20, 100)];
                    List<Order> orders = [.. Enumerable.Range(0, 5000).Select(i => new Order(i * i % 101, i % 7 < 3))];
                    var results = new List<string>();
                    for (int n = 0; n < 70; n++)
                    {
                        orders[4000] = n == 9 ? null! : orders[0];
                        {{string.Concat(pipelines.Select((_, i) => $"results.Add(\"M{i} \" + Try(() => M{i}(xs, [3, 1, 4], orders, n)));"))}}
                    }

                    return string.Join("\n", results);
                }

                {{string.Join("\n", pipelines.Select((pipeline, i) => $"[Fuse] private static object M{i}(int[] xs, int[] few, List<Order> orders, int n) => {pipeline};"))}}

                private static string Try(Func<object> run)
                {
                    try
                    {
                        var value = run();
                        return value is System.Collections.IEnumerable items ? string.Join(",", items.Cast<object>()) : $"{value} {Factor} {Scale}";
                    }
                    catch (Exception exception)
                    {
                        return exception.GetType().Name;
                    }
                }
            }

            sealed record Order(int Price, bool IsPaid);
            """).Optimized();
        var fused = build.Run().AssertClean();
        var (without, with) = (build.WithoutTwins().Run().Execute(), fused.Execute());

        Assert.Equal(without.Result.Split('\n'), with.Result.Split('\n'));
        Assert.Equal(without.Log, with.Log);
        Assert.All(pipelines.Index(), pipeline =>
        {
            var twin = fused.Generated.Single(file => file.HintName.Contains($".M{pipeline.Index}.", StringComparison.Ordinal)).SourceText.ToString();
            Assert.Equal(expected, new[] { Vectors, Masking }.FirstOrDefault(twin.Contains));
        });
    }
}
