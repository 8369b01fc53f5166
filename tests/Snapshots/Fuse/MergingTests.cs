using Functional.Snapshots.Fuse.RandomPipelines;

namespace Functional.Snapshots.Fuse;

/// <summary>Neighbouring stages of integer arithmetic become one.</summary>
public sealed class MergingTests
{
    [Theory]
    [InlineData("xs.Select(x => x - 32).Select(x => 5 * x).Select(x => x + 1)", "x * 5 + -159", "[-144, -154, -139, -154, -134, -114, -149, -129]")]
    [InlineData("xs.ToSeq().Map(x => x * 65536).Map(x => 7 - x * 65536)", "x * 0 + 7", "[7, 7, 7, 7, 7, 7, 7, 7]")]
    public void Wrapping_maps_become_one_product_and_sum(string pipeline, string formula, string expected)
    {
        var program = Fused.Method($"return {pipeline}.ToList();");

        Assert.Equal(expected, Fused.Wholly(program).Result);
        Assert.Contains($"unchecked({formula})", program.Run().GeneratedText, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("xs.Where(x => x > 1).Where(x => x >= 5)", "x > 1", "[5, 9, 6]")]
    [InlineData("xs.Where(x => x == 1).Where(x => x < 5)", "x < 5", "[1, 1]")]
    public void A_bound_that_its_neighbour_implies_is_dropped(string pipeline, string dropped, string expected)
    {
        var program = Fused.Method($"return {pipeline}.ToList();");

        Assert.Equal(expected, Fused.Wholly(program).Result);
        Assert.DoesNotContain(dropped, program.Run().GeneratedText, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Random_neighbours_do_the_same_with_and_without_the_attribute(bool checksOverflow)
    {
        var project = new Build().Optimized();
        project = project with { Options = project.Options.WithOverflowChecks(checksOverflow) };

        Comparison.AssertNoFault(Sample.Batches(defaultCount: 60).SelectMany(seeds => Comparison.Of([.. seeds.Select(Write)], project)));
    }

    private static Sample Write(int seed)
    {
        var dice = new Dice(seed);
        var type = dice.Pick("int", "uint", "long", "ulong");
        string Constant() => $"unchecked(({type})({dice.Pick(dice.Between(-3, 9), dice.Between(0, 9), dice.Bits(), 1L << dice.Pick(31, 32, 63), (1L << 31) - 1)}))";
        string Map() => dice.Pick("x * {0}", "{0} * x + {1}", "{0} - x", "(x + {0}) * {1}", "x + x - {0}", "x * x", "x ^ {0}", "checked(x + {0})", "unchecked(x * {0})", "n * x", "{0}");
        string Test() => dice.Pick("x > {0}", "x >= {0}", "x < {0}", "x <= {0}", "x == {0}", "x != {0}", "{0} < x", "n > {0}");
        string Stage(string name, string body) => $".{name}(x => {string.Format(null, body, Constant(), Constant())})";

        var stages = string.Concat(Enumerable.Range(0, 2).Select(_ => dice.OneIn(2)).SelectMany(isMap =>
            Enumerable.Range(0, dice.Between(2, 3)).Select(_ => isMap ? Stage("Select", Map()) : Stage("Where", Test()))));
        string[] statements = [$"var (items, n) = (Array.ConvertAll(xs, x => unchecked(({type})x)), ({type})3);", $"return items{dice.Pick("", ".ToSeq()")}{stages}.ToList();"];
        long[] small = [.. Enumerable.Range(0, 40).Select(i => (long)(i % 13))];
        return Sample.Of(seed, "long[] xs", statements, [], [[small[..10]], [small], [new[] { -3, -1, int.MinValue, int.MaxValue, long.MinValue, long.MaxValue, dice.Bits() }]]);
    }
}
