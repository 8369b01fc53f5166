namespace Functional.Snapshots.Fuse;

public sealed class NoteTests
{
    private const string OwnOperators = """
        sealed class Bag(int[] items)
        {
            public IEnumerable<int> Where(Func<int, bool> predicate) => Enumerable.Where(items, x => !predicate(x));
        }
        """;

    [Theory]
    [InlineData("return xs.OrderBy(x => x).Where(x => x > n).Select(x => x * 2).ToList();", "OrderBy", "no loop form", true, "[8, 10, 12, 18]")]
    [InlineData("return xs.GroupBy(x => x % 2).Sum(g => g.Count(x => x > n));", "GroupBy", "no loop form", true, "4")]
    [InlineData("return (from x in xs where x > n orderby -x select x + 1).ToArray();", "-x", "no loop form", true, "[10, 7, 6, 5]")]
    [InlineData("return (from x in xs group x by x % 2 into g where g.Key == n - 3 select g.Sum()).Single();", "group x by x % 2", "no loop form", true, "12")]
    [InlineData("var query = xs.Where(x => x > n); n = 8; return query.Select(x => -x).Sum();", "Where", "deferred", true, "-9")]
    [InlineData("return xs.Distinct().Select(x => Note(x)).Skip(5).Where(x => x > 0).Sum();", "Skip", "LINQ", true, "8")]
    [InlineData("return xs.Distinct().Select(x => Note(x)).Take(n).Last();", "Take", "LINQ", false, "4")]
    [InlineData("return xs.OrderBy(x => x).Select(x => x + n).First();", "Select", "LINQ", false, "4")]
    [InlineData("Action run = () => xs?.Select(x => n += x).ToList(); run(); return n;", "ToList", "gives no value", false, "34")]
    [InlineData("int k; return xs?.Take(k = 1).Any(x => x > 0) == true ? k : 0;", "Any", "assigns a variable", false, "1")]
    [InlineData("return ((int[])(object)new[] { DayOfWeek.Monday }).OfType<object>().Single();", "OfType", "reinterpret", false, "Monday")]
    [InlineData("return xs.Select(x => new { x }).ToList().Count;", "ToList", "name the type", false, "8")]
    [InlineData("return xs.Where(x => x > n).SequenceEqual(xs);", "SequenceEqual", "no loop form", false, "False")]
    public void What_cannot_be_fused_stays_as_written_with_a_note(string statements, string underlined, string reason, bool isRestFused, string expected)
    {
        var program = Fused.Method(statements);
        var result = program.Run();

        Assert.Equal([$"FUN040 {underlined}"], result.Underlined);
        Assert.Contains(reason, result.Reported[0].GetMessage(null), StringComparison.Ordinal);
        Assert.Equal(isRestFused, result.GeneratedText.Contains("foreach", StringComparison.Ordinal));
        Assert.Equal(expected, Outcome.SameWithAndWithout(program).Result);
    }

    [Theory]
    [InlineData("return new Bag(xs).Where(x => x > n).Sum();", "7")]
    [InlineData("return xs.AsQueryable().Where(x => xs.Any(y => y > x + n)).Sum();", "16")]
    [InlineData("return xs.Sum();", "31")]
    public void Other_operators_are_not_LINQ_to_objects(string statements, string expected)
    {
        var result = Fused.Method(statements, types: OwnOperators).Run().AssertClean();

        Assert.Equal(["FUN043 Work"], result.Underlined);
        Assert.Empty(result.Generated);
        Assert.Equal(expected, result.Execute().Result);
    }

    [Theory]
    [InlineData("public partial class C { [Fuse] public int M(int[] xs) => xs.Sum(x => x); }", "FUN041 M")]
    [InlineData("public partial class C { [Fuse] protected int M(int[] xs) => xs.Sum(x => x); }", "FUN041 M")]
    [InlineData("partial class C { [Fuse] public virtual int M(int[] xs) => xs.Sum(x => x); }", "FUN041 M")]
    [InlineData("interface I { int M(int[] xs); } partial class C : I { [Fuse] public int M(int[] xs) => xs.Sum(x => x); }", "FUN041 M")]
    [InlineData("partial class C { [Fuse] static int M(int[] xs) => xs.Sum(x => x); public Func<int[], int> F = C.M; }", "FUN042 C.M")]
    [InlineData("public partial class C { [Fuse] internal int M(int[] xs) => xs.Sum(x => x); public string N = nameof(M); }")]
    public void A_caller_that_cannot_reach_the_twin_is_a_warning(string source, params string[] expected) =>
        Assert.Equal(expected, new Build(source).Run().AssertCompiles().Underlined);
}
