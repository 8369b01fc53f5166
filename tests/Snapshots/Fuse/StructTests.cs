namespace Functional.Snapshots.Fuse;

/// <summary>A struct is changed, or copied first, exactly where it was.</summary>
public sealed class StructTests
{
    private const string Types = """
        interface ICounter
        {
            int[] Steps();
        }

        struct Counter : ICounter
        {
            public int Value;
            public int Next => ++Value;
            public int Bump() => ++Value;
            public int Add(int step) => Value += step;
            public void Deconstruct(out int before, out int after) => (before, after) = (Value, ++Value);
            public int[] Steps() => [++Value];
            public ref int GetPinnableReference() => ref Steps()[0];
            public override string ToString() => $"{++Value}";
            public List<int>.Enumerator GetEnumerator() => new List<int> { ++Value }.GetEnumerator();
        }
        """;

    [Theory]
    [InlineData("{ foreach (var _ in counter) { } return 0; }")]
    [InlineData("((int[])[.. counter]).Length")]
    [InlineData("counter is { Next: > 0 } ? 1 : 0")]
    [InlineData("counter switch { { Next: > 0 } => 1, _ => 0 }")]
    [InlineData("{ unsafe { fixed (int* _ = counter) { return 0; } } }")]
    [InlineData("checked(counter).Bump()")]
    [InlineData("(int)counter.Add((dynamic)1)")]
    [InlineData("counter is (_, > 0) ? 1 : 0")]
    [InlineData("__refvalue(__makeref(counter), Counter).Bump()")]
    public void A_lambda_changes_the_variable_that_it_captures_and_only_its_own_copy_of_an_item(string body) => Assert.Equal("(8, 0)", Run($$"""
        int items = new Counter[2].DistinctBy<Counter, int>(counter => {{body}}).Sum(counter => counter.Value);
        var counter = new Counter();
        xs.Sum(int (x) => {{body}});
        return (counter.Value, items);
        """));

    [Theory]
    [InlineData("Counter? counter = new Counter(); xs.Sum(x => counter.ToString()!.Length); return counter.Value.Value;", "8")]
    [InlineData("var c = new Counter(); xs.Sum(x => { var (a, b) = c; return b; }); return c.Value;", "0")]
    [InlineData("return (from c in new Counter[2] where c.Bump() > 0 select c.Bump() + c.Next).ToList();", "[2, 2]")]
    [InlineData("return (from c in new Counter[2] let pair = (c, n) select xs.Sum(x => pair.c.Bump())).ToList();", "[8, 8]")]
    [InlineData("return new Counter[2].Select(c => xs.Sum(x => c.Bump())).ToList();", "[36, 36]")]
    [InlineData("foreach (var c in new Counter[2].Take(1)) { c.Bump(); n = c.Value; } return n;", "1")]
    [InlineData("foreach (var p in new Counter[9].Zip(xs)) { if (p.Second == 1) continue; if (p.Second == 5) break; p.First.Bump(); n += p.First.Value + p.Second; } return n;", "10")]
    [InlineData("foreach (var (p, _) in new Counter[1].Zip(xs).Zip(xs)) { p.First.Bump(); n = p.First.Value; } return n;", "0")]
    [InlineData("return xs.Zip(xs).Count(pair => xs.Any(x => pair is { First: 1 } or (3, _))) + xs.Zip(xs).Count(pair => pair is (4, 4));", "4")]
    public void Range_and_iteration_variables_keep_their_own_rules(string statements, string expected) => Assert.Equal(expected, Run(statements));

    [Fact]
    public void A_null_test_does_not_copy_a_struct()
    {
        var program = Fused.Program(
            """
            public static object? Run() => Work(new Counter());

            [Fuse]
            private static (int?, int) Work<T>(T counter) where T : ICounter? => (counter?.Steps().Sum(x => x), counter!.Steps()[0]);
            """,
            Types);

        Assert.Equal("(1, 2)", Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public void A_member_from_another_generator_may_change_a_struct()
    {
        var program = Fused.Method(
            "var tally = new Tally(); void Add(int x) => tally.Add(x); return xs.Max(x => { Add(x); return tally.Total; });",
            types: "partial struct Tally { public int Total; }");

        Assert.Equal("31", Fused.Wholly(program with { OtherGenerators = [new Twins.OtherGenerator("partial struct Tally { public void Add(int x) => Total += x; }")] }).Result);
    }

    private static string Run(string statements) => Fused.Wholly(Fused.Method(statements, types: Types)).Result;
}
