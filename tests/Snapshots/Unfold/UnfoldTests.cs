namespace Functional.Snapshots.Unfold;

public class UnfoldTests
{
    [Fact]
    public Task Endless() => new Build("""
        namespace App;

        public static partial class Numbers
        {
            [Unfold]
            public static (long, (long, long)) FibonacciStep(long current = 0, long next = 1) => (current, (next, current + next));
        }
        """).Run().Snapshot();

    [Fact]
    public Task Ending_on_an_instance() => new Build("""
        partial class Tree<TKey>
        {
            [Unfold("Ancestors")]
            private Option<(T, T?)> Up<T>(Func<T, T?> parent, T? node) where T : class => node is null ? None : Some((node, parent(node)));
        }
        """).Run().Snapshot();

    [Theory]
    [InlineData("[Unfold] static (int, int) CountStep(int n) => (n, n + 1);", "Count(5)", "[5, 6, 7]")]
    [InlineData("[Unfold] static (int, int) Count(int n) => (n, n + 1);", "CountSeq(5)", "[5, 6, 7]")]
    [InlineData("[Unfold] static (int, int) Step(int n) => (n, n + 1);", "StepSeq(5)", "[5, 6, 7]")]
    [InlineData("[Unfold] static (int, int) classStep(int @int) => (@int, @int + 1);", "@class(@int: 5)", "[5, 6, 7]")]
    [InlineData("""[Unfold("@Größe")] static (int, int) F(int n) => (n, n + 1);""", "Größe(5)", "[5, 6, 7]")]
    [InlineData("[Unfold] static (int, int) FStep(int by, int n) => (n, n + by);", "F(10, 1)", "[1, 11, 21]")]
    [InlineData("[Unfold] static (int, (int, int)) FStep(int by, int a, int b) => (a, (b, a + by));", "F(10, 1, 2)", "[1, 2, 11]")]
    [InlineData("[Unfold] static (int, (int, int)) FStep(int a, (int X, int Y) p) => (p.X, (p.Y, a));", "F(9, (1, 2))", "[1, 2, 9]")]
    [InlineData("[Unfold] static (int Item, (int b, int a) Next) FStep(int a, int b) => (a, (b, a));", "F(1, 2)", "[1, 2, 1]")]
    [InlineData("[Unfold] static (int, (int, int, int, int, int, int, int, int)) FStep(int a, int b, int c, int d, int e, int f, int g, int h) => (a, (h, a, b, c, d, e, f, g));", "F(1, 2, 3, 4, 5, 6, 7, 8)", "[1, 8, 7]")]
    [InlineData("[Unfold] static Option<(int, int)> FStep(int n) => n == 0 ? None : Some((n, n - 1));", "F(2)", "[2, 1]")]
    [InlineData("[Unfold] static (string?, string) FStep(string? s) => (s, s + \"x\");", "F(null)", "[null, x, xx]")]
    [InlineData("[Unfold] static (T, T) FStep<T>(T n) where T : System.Numerics.INumber<T> => (n, n + n);", "F(1.5m)", "[1.5, 3.0, 6.0]")]
    [InlineData("[Unfold] static (int, int[]) FStep(params int[] xs) => (xs[0], xs[1..]);", "F(1, 2, 3)", "[1, 2, 3]")]
    [InlineData("[Unfold] static (int, int) FStep(in int by, in int n) => (n, n + by);", "F(2, 1)", "[1, 3, 5]")]
    [InlineData("[Unfold] static (int, int) FStep(this int n) => (n, n + 1);", "5.F()", "[5, 6, 7]")]
    [InlineData("extension<T>(T[] items) { [Unfold] public (T, int) FStep(int at) => (items[at], at + 1); }", "new[] { 4, 5, 6, 7 }.F(1)", "[5, 6, 7]")]
    [InlineData("extension(int) { [Unfold] public static (int, int) FStep(int n) => (n, n + 1); }", "int.F(1)", "[1, 2, 3]")]
    [InlineData("[Unfold] static (dynamic, dynamic) FStep(dynamic n) => (n, n + 1); static int FStep(int n) => n;", "F(1)", "[1, 2, 3]")]
    [InlineData("[Unfold] static (List<dynamic[]>, int) FStep(int n) => ([[n]], n + 1);", "F(1)", "[[[1]], [[2]], [[3]]]")]
    [InlineData("[Unfold] static (string, string) FStep([System.Runtime.CompilerServices.CallerMemberName] string s = \"\") => (s, s + s);", "F()", "[Run, RunRun, RunRunRunRun]")]
    [InlineData("[Unfold] static (int, int) FStep(int n) => (n, n + 1); [Unfold] static (long, long) FStep(long n) => (n, n - 1);", "F(0).Take(1).Append(F(0L).Skip(1).Map(n => (int)n))", "[0, -1, -2]")]
    [InlineData("[Unfold] static (int, int) FStep(int n) => (n, n + 1); [Unfold] static (int, int) fStep(int n) => (n, n - 1);", "f(0)", "[0, -1, -2]")]
    [InlineData("[Unfold] static (int, int) FStep(int item, int step, int _item, int FStep, int FEnumerator) => (item + step + _item + FStep, FEnumerator);", "F(1, 2, 3, 4, 5)", "[10, 10, 10]")]
    [InlineData("class FEnumerator; [Unfold] static (int, int) FStep(int n) => (n, n + 1);", "F(1)", "[1, 2, 3]")]
    [InlineData("[Unfold] private static partial (int, int) FStep(int n = 4); private static partial (int, int) FStep(int n) => (n, n + 1);", "F()", "[4, 5, 6]")]
    [InlineData("private static partial (int, int) FStep(int n = 4); [Unfold] private static partial (int, int) FStep(int n) => (n, n + 1);", "F()", "[4, 5, 6]")]
    public void Gives_the_items_of_its_step(string members, string sequence, string expected)
    {
        var source = $$"""static partial class Probe { {{members}} static object Run() => {{sequence}}.Truncate(3).ToArray(); }""";
        Assert.Equal(expected, new Build(source).Run().AssertClean().Execute().Result);
    }

    [Fact]
    public void The_step_runs_on_demand_and_never_after_None()
    {
        var outcome = new Build("""
            static partial class Probe
            {
                [Unfold]
                static Option<(int, int)> DownStep(int n) => Log.Note(n) == 0 ? None : Some((n, n - 1));

                static object Run()
                {
                    var down = Down(2);
                    Log.Note("made");
                    down.Take(1).ToArray();
                    Log.Note("again");
                    using var reading = down.GetEnumerator();
                    return Enumerable.Range(0, 5).Select(_ => reading.MoveNext()).ToArray();
                }
            }
            """).Run().AssertClean().Execute();

        Assert.Equal(new Outcome("[True, True, False, False, False]", "made 2 again 2 1 0"), outcome);
    }

    [Fact]
    public void Reading_allocates_nothing() => Assert.Equal("(4950, 0)", new Build("""
        static partial class Probe
        {
            [Unfold]
            static (int, int) CountStep(int n) => (n, n + 1);

            static object Run()
            {
                Sum();
                long before = GC.GetAllocatedBytesForCurrentThread();
                return (Sum(), GC.GetAllocatedBytesForCurrentThread() - before);
            }

            static int Sum() => Count(0).Take(100).Sum();
        }
        """).Optimized().Run().AssertClean().Execute().Result);

    [Theory]
    [InlineData("[Unfold] static void F(int n) { }", "FUN020 void")]
    [InlineData("[Unfold] static (int, int, int) F(int n) => default;", "FUN020 (int, int, int)")]
    [InlineData("[Unfold] static (int, int)? F(int n) => null;", "FUN020 (int, int)?")]
    [InlineData("[Unfold] static Option<int> F(int n) => None;", "FUN020 Option<int>")]
    [InlineData("[Unfold] static (int, int) F() => default;", "FUN021 ()")]
    [InlineData("[Unfold] static (int, int) F(long n) => default;", "FUN021 (long n)")]
    [InlineData("[Unfold] static (int, (int, string)) F(string s, int n) => default;", "FUN021 (string s, int n)")]
    [InlineData("[Unfold] static (int, (int, int)) F(int n) => default;", "FUN021 (int n)")]
    [InlineData("[Unfold] static (int, int) F(ref int n) => default;", "FUN022 n")]
    [InlineData("[Unfold] static (int, int) F(ReadOnlySpan<char> text, int n) => default;", "FUN022 text")]
    [InlineData("[Unfold] static (int, int) F<T>(T value, int n) where T : allows ref struct => default;", "FUN022 value")]
    [InlineData("""[Unfold("a b")] static (int, int) F(int n) => default;""", """FUN023 Unfold("a b")""")]
    [InlineData("[Unfold] static (int, int) HostStep(int n) => default;", "FUN024 Unfold")]
    [InlineData("[Unfold] static (int, int) FStep(int n = 0) => default; static int F() => 0;", "FUN024 Unfold")]
    [InlineData("""[Unfold("F")] static (int, int) F(int n) => default;""", """FUN024 Unfold("F")""")]
    [InlineData("""[Unfold] static (int, int) FStep(int n) => default; [Unfold("F")] static (long, int) G(int m) => default;""", "FUN025 Unfold", """FUN025 Unfold("F")""")]
    [InlineData("""[Unfold] static (int, int) FStep(int n) => default; [Curry] static int F(int a, int b) => a;""", "FUN025 Unfold", "FUN035 Curry")]
    [InlineData("partial interface I<out T> { [Unfold] static (int, int) F(int n) => default; }", "FUN026 Unfold")]
    [InlineData("partial struct S { public int Calls; [Unfold] (int, int) F(int n) => (Calls++, n); }", "FUN026 Unfold")]
    [InlineData("class Closed { [Unfold] static (int, int) F(int n) => default; }", "FUN002 F")]
    public void Misuse_is_reported_and_generates_nothing(string members, params string[] expected)
    {
        var result = new Build($$"""partial class Host { {{members}} }""").Run().AssertCompiles();
        Assert.Equal(expected, result.Underlined);
        Assert.Empty(result.Generated);
    }
}
