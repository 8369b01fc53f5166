namespace Functional.Snapshots.Fuse.Chains;

public sealed class ChainTests
{
    private const string Members = """
        static Option<int> current = Some(1);

        static Option<int> Half(int x) => x % 2 == 0 ? Some(x / 2) : None;

        static Result<int, string> Positive(int x) => x > 0 ? Ok(x) : Error($"{x} is small");

        static string Name(object value) => "object";

        static string Name(long value) => "long";
        """;

    private const string Types = """
        struct Counter
        {
            public int Count;

            public int Bump() => ++Count;
        }

        sealed record Box(Option<int> Content);
        """;

    [Theory]
    [InlineData("return Some(n).Filter(x => x > 1).Map(x => x * 2 * n).Bind(Half).DefaultValue(-1);", "9")]
    [InlineData("return Half(n).Map(x => Note(x)).Match(x => x, () => Note(-n));", "-3")]
    [InlineData("return Some(n).Match(none: () => 0, some: x => x + n);", "6")]
    [InlineData("Some(n).Match(x => n += x, () => n = 0); Half(1).Match(x => n += x, () => n++); return n;", "7")]
    [InlineData("Positive(n).Map(x => x + 1).Iterate(x => Lines.Remove($\"{n = x}\")); return n;", "4")]
    [InlineData("return (Half(n).Exists(x => true), Half(n).ForAll(x => false), Positive(n).Exists(x => x == n));", "(False, True, True)")]
    [InlineData("return Half(n).OrElseWith(() => Some(n)).Map(x => x + 1).ToResultWith(() => 'e').MapError(e => $\"{e}\");", "Ok(4)")]
    [InlineData("return Positive(n).Bind(x => Positive(x - 5)).Map(x => Note(x)).DefaultWith(error => error.Length);", "11")]
    [InlineData("return from a in Some(n) let b = a + 1 from c in Half(b) where c < a select a * b * c;", "Some(24)")]
    [InlineData("return from a in Positive(n) from b in Positive(a - n) from c in Positive(Note(b)) select a + b + c;", "Error(\"0 is small\")")]
    [InlineData("return (from a in Some(n) select a + 1 into b from c in Half(b) select b + c).Match(x => x, () => 0);", "6")]
    [InlineData("return Some(n).Bind(x => Half(x + 1).Map(y => x + y + xs.Count(z => z > y)));", "Some(10)")]
    [InlineData("return xs.Sum(x => Half(x).Map(y => y * n).DefaultValue(x));", "37")]
    [InlineData("return OptionChains.Map(mapping: x => x + n, option: Some(n++));", "Some(7)")]
    [InlineData("return Some(n).Map(x => Note(x)).DefaultValue(Note(n = 7));", "3")]
    [InlineData("return current.Match(x => { current = None; return x; }, () => 0) + current.Count();", "1")]
    [InlineData("return Some(new Counter()).Filter(c => c.Bump() > 0).Map(c => c.Count);", "Some(0)")]
    [InlineData("return Some<string?>(null).Map(x => x).Map(x => x is null);", "Some(True)")]
    [InlineData("return Some(n).Map<int, long>(x => x).Map(Name);", "Some(\"long\")")]
    [InlineData("return Some(n).Map(x => new { x }).Map(a => a.x + n);", "Some(6)")]
    [InlineData("return Some(n).Map(x => (Func<int>)(() => x++)).Map(next => next() + next());", "Some(7)")]
    [InlineData("return checked(Some(int.MaxValue).Map(x => x + n)).Map(x => x);", "throws OverflowException")]
    [InlineData("return Some(n).Map(async x => await Task.FromResult(x)).Map(task => task.Result);", "Some(3)")]
    [InlineData("Box? box = new(Some(n)); return box?.Content.Map(x => x + n);", "Some(6)")]
    [InlineData("return Half(n).DefaultWith(() => throw new FormatException());", "throws FormatException")]
    [InlineData("return default(Result<int, string>).Map(x => x + n);", "throws InvalidOperationException")]
    [InlineData("return Positive(n).Bind(x => default(Result<int, string>));", "default")]
    [InlineData("return Positive(n).Bind(x => default(Result<int, string>)).Map(x => x);", "throws InvalidOperationException")]
    public void A_chain_does_what_its_calls_do(string statements, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method(statements, Members, Types)).Result);

    [Theory]
    [InlineData("return Some(n).Map(x => new { x }).IsSome;", "Map", "name the type", "True")]
    [InlineData("return Some<dynamic>(n).Map(x => (int)(x + 1)).Map(x => x + n);", "Map", "dynamic", "Some(7)")]
    [InlineData("return from a in Some<dynamic>(n) from b in Some(1) where b > 0 select b;", "from b in Some(1)", "dynamic", "Some(1)")]
    public void A_call_that_stays_gets_a_note(string statements, string underlined, string reason, string expected)
    {
        var program = Fused.Method(statements);
        var result = program.Run();

        Assert.Equal([$"FUN040 {underlined}"], result.Underlined);
        Assert.Contains(reason, result.Reported[0].GetMessage(null), StringComparison.Ordinal);
        Assert.Equal(expected, Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public void A_query_goes_through_an_operator_of_the_users_own()
    {
        var program = Fused.Method(
            "return from a in Some(n) where a > 0 orderby a select a + n;",
            types: "static class Own { public static Option<T> OrderBy<T>(this Option<T> option, Func<T, T> key) => None; }");

        Assert.Equal("None", Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public Task Option_chain_and_result_query() => Fused.Program("""
        [Fuse]
        internal static string Greet(Option<string> name, int least) =>
            name.Map(text => text.Trim()).Filter(text => text.Length >= least).Match(text => $"Hello, {text}", () => "Hello");

        [Fuse]
        internal static Result<int, string> Area(string width, string height) =>
            from w in Number(width)
            from h in Number(height)
            select w * h;

        private static Result<int, string> Number(string text) => Option.Parse<int>(text).ToResult(text);
        """).Run().Snapshot();
}
