namespace Functional.Snapshots.Twins;

/// <summary>Code whose meaning depends on the file or the member in which it stands.</summary>
public class CopyTests
{
    private const string Caller = "[System.Runtime.CompilerServices.CallerMemberName] string who = \"\"";

    [Fact]
    public void Conditional_calls_follow_the_symbols_of_their_own_file()
    {
        var build = new Build(
            """
            #define LOUD
            #undef DEBUG
            partial class Probe
            {
                [System.Diagnostics.Conditional("LOUD")] static void Say(int n) => Log.Note(n);
                [System.Diagnostics.Conditional("DEBUG")] static void Trace(int n) => Log.Note(-n);
                [System.Diagnostics.Conditional("LOUD")] [Fuse] static void Count(int[] xs) => Log.Note(xs.Count(x => x > 0));
                [TailRec] static void Down(int n) { Say(n); Trace(n); if (n > 1) Down(n - 1); }
                [TailRec] static void Here(int n) { Say(n); Trace(n); if (n > 10) There(n - 1); }
                static void Run() { Down(3); Here(14); Count([1, 2]); Elsewhere(); }
            }
            """,
            "partial class Probe { [TailRec] static void There(int n) { Say(n); Trace(n); Here(n - 1); } static void Elsewhere() => Count([Log.Note(9)]); }");

        Assert.Equal("3 2 1 14 -13 12 -11 10 2", Outcome.SameWithAndWithout(build with { ParseOptions = build.ParseOptions.WithPreprocessorSymbols("DEBUG") }).Log);
    }

    [Theory]
    [InlineData("public static int[] Select(this int[] xs, Func<int, int> f) => xs;", "_ = from x in xs select x + 1;", "select x + 1")]
    [InlineData("public static void Deconstruct(this int[] xs, out int a, out int b) => a = b = 0;", "var (a, b) = xs;", "var (a, b) = xs")]
    [InlineData("public static IEnumerator<int> GetEnumerator(this Range range) => null!;", "foreach (var i in 0..1) { }", "foreach (var i in 0..1) { }")]
    public void A_file_local_extension_is_reported_where_the_code_does_not_name_it(string extension, string statement, string underlined) => Assert.Equal(
        ["FUN003 " + underlined],
        new Build($"file static class E {{ {extension} }} partial class C {{ [TailRec] void F(int[] xs) {{ {statement} F(xs); }} }}").Run().AssertCompiles().Underlined);

    [Fact]
    public void A_file_local_attribute_is_not_copied() =>
        new Build("file class MarkAttribute : Attribute; partial class C { [Mark] [TailRec] void F([Mark] int n) => F(n); }").Run().AssertClean();

    [Theory]
    [InlineData($"int Say(object text, {Caller}) => 1; int Say(string text, string who) => 2;", "Say(\"a\");")]
    [InlineData($"int Say(object text, int level = 0, {Caller}) => 1;", "System.Linq.Expressions.Expression<Func<int>> tree = () => Say(\"a\");")]
    public void Caller_information_that_cannot_be_written_out_is_reported(string members, string statement) => Assert.Equal(
        ["FUN005 Say(\"a\")"],
        new Build($"partial class C {{ {members} [TailRec] void F() {{ {statement} F(); }} }}").Run().AssertCompiles().Underlined);

    [Fact]
    public void Overloads_that_would_not_take_the_call_do_not_matter() =>
        new Build("partial class C { [TailRec] void F(int n) { System.Diagnostics.Debug.Assert(n > 0); ArgumentNullException.ThrowIfNull(this); F(n); } }").Run().AssertClean();
}
