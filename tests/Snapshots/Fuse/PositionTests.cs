namespace Functional.Snapshots.Fuse;

/// <summary>Pipelines in the middle of a <c>?.</c> chain, in a string, and in a collection expression.</summary>
public sealed class PositionTests
{
    private const string Types = """
        sealed record Node(int[]? Items, params Node[] Children)
        {
            public int Mark { get; set; }
        }

        sealed record Row(int[] Cells);
        """;

    [Theory]
    [InlineData("root?.Items?.Sum(x => x + n)", "null")]
    [InlineData("root?.Children[0]?.Items?.Sum(x => x + n)", "55")]
    [InlineData("root?.Children.Select(child => child.Items).ToList().Count", "1")]
    [InlineData("root?.Children.FirstOrDefault(child => child.Mark == 0)?.Items?.Last(x => x > n)", "6")]
    [InlineData("root?.Children.FirstOrDefault(child => child.Mark == n)?.Items?.Take(Note(n)).Sum()", "null")]
    [InlineData("root?.Children?[0].Items?.AsEnumerable()?.Select(x => Note(x)).Skip(6).Sum().CompareTo(xs?.Max(x => x))", "-1")]
    [InlineData("root?.Children.First(child => child.Mark == 0).Mark = n", "3")]
    public void A_chain_stops_at_its_first_null(string chain, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method($"Node? root = new(null, new Node(xs)); return {chain};", types: Types)).Result);

    [Theory]
    [InlineData("foreach (var x in xs.Take(2)) n += x; return n;", "Take", "7")]
    [InlineData("n++; return xs.Sum(x => x * 2);", "Sum", "62")]
    public void A_block_in_an_interpolated_string_stays_as_written(string statements, string underlined, string expected)
    {
        var program = Fused.Method($$"""return $"{new Func<int>(() => { {{statements}} })()}";""");

        Assert.Equal([$"FUN040 {underlined}"], program.Run().Underlined);
        Assert.Equal(expected, Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public void A_chain_can_end_in_a_tail_call()
    {
        var program = Fused.Program("public static object? Run() => new Tree(1, new Tree(2, new Tree(3))).Leaf();", """
            sealed partial class Tree(int value, params Tree[]? children)
            {
                [Fuse, TailRec]
                public int Leaf() => children?.FirstOrDefault(child => Note(value) > 0)?.Leaf() ?? value;
            }
            """);

        Assert.Equal(new Outcome("3", "1 2"), Outcome.SameWithAndWithout(program));
    }

    [Theory]
    [InlineData("List<int> large = [.. xs.Where(x => x > n)]; return large;", "[4, 5, 9, 6]")]
    [InlineData("int[] Large() => [.. from x in xs where x > n select -x]; return Large();", "[-4, -5, -9, -6]")]
    [InlineData("return new Row(n > 0 ? [.. xs.AsEnumerable().Select(x => Note(x)).Skip(6)] : []).Cells;", "[2, 6]")]
    [InlineData("List<int> list = [1, 2]; return (int[])[.. list.Where(x => list.Remove(2))];", "[1]")]
    [InlineData("List<int> list = [1, 2]; return (List<int>)[.. list.Where(x => list.Remove(2))];", "[1]")]
    [InlineData("List<int> list = [1, 2]; return (List<int>)[.. list.ToSeq().Filter(x => list.Remove(2))];", "throws InvalidOperationException")]
    public void A_spread_gathers_as_the_compiler_does(string statements, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method(statements, types: Types)).Result);

    [Fact]
    public void A_spread_gives_no_other_overload_a_chance()
    {
        var program = Fused.Method("return new Derived().Name([.. xs.Where(x => x > n)]);", types: """
            class Base { public string Name(int[] items) => "base"; }

            sealed class Derived : Base { public string Name(object item) => "derived"; }
            """);

        Assert.Equal("base", Outcome.SameWithAndWithout(program).Result);
    }
}
