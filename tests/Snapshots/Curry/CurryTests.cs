namespace Functional.Snapshots.Curry;

public class CurryTests
{
    [Fact]
    public Task Both_directions() => new Build("""
        namespace App;

        public static partial class Shapes
        {
            [Curry, Curry("VolumeByDepth", Reverse = true)]
            public static double Volume(int width, long height, double depth) => width * height * depth;
        }
        """).Run().Snapshot();

    [Fact]
    public Task Void_on_a_struct() => new Build("""
        partial record struct Printer(string Prefix)
        {
            [Curry]
            internal void Print<T>(ICollection<string> lines, T value) where T : notnull => lines.Add(Prefix + value);
        }
        """).Run().Snapshot();

    [Theory]
    [InlineData("[Curry] static string F(int a, int b, int c) => $\"{a}{b}{c}\";", "F(1)(2)(3) + F(4, 5)(6)", "123456")]
    [InlineData("[Curry(Reverse = true)] static string F(int a, int b, int c) => $\"{a}{b}{c}\";", "F(1)(2)(3) + F(4, 5)(6)", "321654")]
    [InlineData("[Curry(\"G\")] static string F(int a, int b = 7, params int[] c) => $\"{a}{b}{c.Length}\";", "G(1)(2)([]) + F(1)", "120170")]
    [InlineData("[Curry(\"G\", Reverse = true)] static int F(int a, params int[] c) => a + c.Length;", "G([1, 1])(5)", "7")]
    [InlineData("[Curry] static R F<T, R>(T x, Func<T, R> f) where R : struct => f(x);", "F<string, int>(\"abc\")(s => s.Length)", "3")]
    [InlineData("[Curry] static int F(int at, ReadOnlySpan<char> text) => text[at];", "F(1)(\"AB\")", "66")]
    [InlineData("[Curry(Reverse = true)] static ReadOnlySpan<char> F(ReadOnlySpan<char> text, int at) => text[at..];", "F(1)(\"AB\").ToString()", "B")]
    [InlineData("[Curry] static int F(this string s, int a, int b) => s.Length + a * b;", "\"ab\".F()(2)(3) + \"ab\".F(2)(3)", "16")]
    [InlineData("[Curry(\"G\", Reverse = true)] static int F(this string s, int a) => s.Length + a;", "G(1)(\"ab\")", "3")]
    [InlineData("extension<T>(List<T> list) { [Curry] public T Insert2(int a, int b) => list[a + b]; }", "new List<int> { 5, 6 }.Insert2(0)(1)", "6")]
    [InlineData("extension(string) { [Curry] public static int F(int a, int b) => a - b; }", "string.F(5)(1)", "4")]
    [InlineData("[Curry] static async Task<int> F(int a, int b) { await Task.Yield(); return a - b; }", "F(5)(1).Result", "4")]
    [InlineData("[Curry] static int @if(int @class, int _, int @await, int async) => @class + _ + @await + async;", "@if(1)(2)(3)(4)", "10")]
    [InlineData("[Curry] static int F(int F, int Probe) => F - Probe;", "F(5)(1)", "4")]
    [InlineData("[Curry] static int F(int a, int b) => a - b; [Curry] static string F(string a, string b) => a + b;", "F(\"a\")(\"b\") + F(5)(1)", "ab4")]
    [InlineData("[Curry] static int F<T>(T a, T b) => 1; [Curry] static int F<T, U>(T a, U b) => 2;", "(F(0)(0), F<int, int>(0)(0))", "(1, 2)")]
    [InlineData("[Curry] static int F(dynamic a, dynamic b) => 1; static int F(int a, int b) => 2;", "F(0)(0)", "1")]
    [InlineData("[Curry] static unsafe int F(int* a, int b) => b; static unsafe int G() => F(null)(3);", "G()", "3")]
    [InlineData("[Curry(\"G\")] static string F(int a, [System.Runtime.CompilerServices.CallerMemberName] string b = \"\", int c = 0) => b;", "G(1, \"x\")(0)", "x")]
    public void Calls_the_method_with_its_arguments_in_place(string members, string expression, string expected)
    {
        var source = $$"""static partial class Probe { {{members}} static object Run() => {{expression}}; }""";
        Assert.Equal(expected, new Build(source).Run().AssertClean().Execute().Result);
    }

    [Fact]
    public void Nothing_runs_before_the_last_argument_and_a_partial_application_can_be_reused() => Assert.Equal("applied 123 145 126", new Build("""
        static partial class Probe
        {
            [Curry]
            static void Note(int a, int b, int c) => Log.Note($"{a}{b}{c}");

            static void Run()
            {
                var one = Note(1);
                Action<int> two = one(2), four = one(4);
                Log.Note("applied");
                two(3);
                four(5);
                two(6);
            }
        }
        """).Run().AssertClean().Execute().Log);

    [Theory]
    [InlineData("[Curry] static int F(int a) => a;", "FUN030 Curry")]
    [InlineData("[Curry] static int F(int a, ref int b) => a;", "FUN031 b")]
    [InlineData("[Curry] static int F(in int a, int b) => a;", "FUN031 a")]
    [InlineData("[Curry] static int F(Span<int> a, int b) => b;", "FUN031 a")]
    [InlineData("[Curry(Reverse = true)] static int F(int a, Span<int> b) => a;", "FUN031 b")]
    [InlineData("[Curry] static int F<T>(T a, int b) where T : allows ref struct => b;", "FUN031 a")]
    [InlineData("[Curry] static unsafe int F(int a, int* b) => a;", "FUN031 b")]
    [InlineData("[Curry] static ref int F(int[] a, int b) => ref a[b];", "FUN032 ref int")]
    [InlineData("[Curry(\"\")] static int F(int a, int b) => a;", "FUN033 Curry(\"\")")]
    [InlineData("[Curry(null)] static int F(int a, int b) => a;", "FUN033 Curry(null)")]
    [InlineData("[Curry(\"G() {} //\")] static int F(int a, int b) => a;", "FUN033 Curry(\"G() {} //\")")]
    [InlineData("[Curry, Curry(Reverse = true)] static int F(int a, int b) => a;", "FUN035 Curry", "FUN035 Curry(Reverse = true)")]
    [InlineData("[Curry] static int F<T>(List<T> a, int b) => b; [Curry] static int F<U>(List<U>? a, long b) => 0;", "FUN035 Curry", "FUN035 Curry")]
    [InlineData("[Curry] static int F((int X, object Y) a, int b) => b; [Curry] static int F((int, dynamic) a, long b) => 0;", "FUN035 Curry", "FUN035 Curry")]
    [InlineData("ref partial struct S { [Curry] int F(int a, int b) => a; }", "FUN036 Curry")]
    [InlineData("partial struct S { public int Total; [Curry] int F(int a, int b) => Total += a; }", "FUN036 Curry")]
    [InlineData("partial struct S(int total) { [Curry] int F(int a, int b) => total += a; }", "FUN036 Curry")]
    [InlineData("partial struct S { public int Total { get; set; } [Curry] void F(int a, int b) { Total = a; } }", "FUN036 Curry")]
    [InlineData("partial struct S { List<int>.Enumerator _e; [Curry] bool F(int a, int b) => _e.MoveNext(); }", "FUN036 Curry")]
    [InlineData("partial struct S { public int Total; void Add() => Total++; [Curry] void F(int a, int b) => Add(); }", "FUN036 Curry")]
    [InlineData("partial struct S<T>(T e) where T : IEnumerator<int> { [Curry] bool F(int a, int b) => e.MoveNext(); }", "FUN036 Curry")]
    [InlineData("partial struct S { System.Runtime.CompilerServices.InlineArray2<int> _a; [Curry] void F(int a, int b) { Span<int> s = _a; s[a] = b; } }", "FUN036 Curry")]
    [InlineData("partial struct S { public event Action? E; [Curry] void F(int a, Action b) => E += b; }", "FUN036 Curry")]
    [InlineData("partial struct S { int _n; int Next => _n++; [Curry] bool F(int a, int b) => this is { Next: 1 }; }", "FUN036 Curry")]
    [InlineData("partial interface I { [Curry] static abstract int F(int a, int b); }", "FUN036 Curry")]
    [InlineData("partial class C : IComparer<int> { [Curry] int IComparer<int>.Compare(int a, int b) => a; }", "FUN036 Curry")]
    [InlineData("[Curry] static int F(int a, int b) => a; [System.Runtime.CompilerServices.OverloadResolutionPriority(1)] static int F(long a, long b) => 0;", "FUN036 Curry")]
    [InlineData("partial class C : Comparer<int> { [Curry] public override int Compare(int a, int b) => a; public int Compare(long a, long b) => 0; }", "FUN036 Curry")]
    [InlineData("void M() { [Curry] static int F(int a, int b) => a; F(1, 2); }", "FUN001 F")]
    public void Misuse_is_reported_and_generates_nothing(string members, params string[] expected)
    {
        var result = new Build($$"""partial class Host { {{members}} }""").Run();
        Assert.Equal(expected, result.Underlined);
        Assert.Empty(result.Generated);
    }

    [Theory]
    [InlineData("partial class C { [Curry] int F(int a, int b = 0) => a; }")]
    [InlineData("partial class C { [Curry] int F(int a, params int[] b) => a; }")]
    [InlineData("partial class C { [Curry] int F(int a, int b) => a; int F(long a) => 0; }")]
    [InlineData("partial class C { [Curry] int F(int a, int b) => a; int F(params object[] all) => 0; }")]
    [InlineData("class B { protected int F(int a) => a; } partial class C : B { [Curry] int F(int a, int b) => a; }")]
    [InlineData("interface IB { int F(int a); } partial interface IC : IB { [Curry] int F(int a, int b); }")]
    [InlineData("partial class C { [Curry] static bool Equals(int a, int b) => true; }")]
    [InlineData("partial class C { int G => 0; [Curry(\"G\")] int F(int a, int b) => a; }")]
    [InlineData("partial class C<G> { [Curry(\"G\")] int F(int a, int b) => a; }")]
    [InlineData("partial class C { static int G(int a) => a; partial class D { [Curry(\"G\")] int F(int a, int b) => a; } }")]
    [InlineData("using static System.Math; partial class C { [Curry(\"Abs\")] int F(int a, int b) => a; }")]
    [InlineData("partial class C : Stack<int> { [Curry] int Skip(int a, int b) => a; }")]
    [InlineData("static partial class C { [Curry] static int Count(this int[] a, int b) => b; }")]
    [InlineData("partial class C { [Curry] public int F(int a, int b) => a; } static class E { extension(C c) { public int F(int a) => a; } }")]
    [InlineData("static partial class C { extension(int x) { [Curry] public int F(int a, int b) => a; public int F(long a) => 0; } }")]
    public void An_overload_that_could_take_over_a_call_is_an_error(string source)
    {
        var result = new Build(source).Run().AssertCompiles();
        Assert.Equal("FUN034", Assert.Single(result.Reported).Id);
        Assert.Empty(result.Generated);
    }

    [Theory]
    [InlineData("partial class C { [Curry] int F(int a, int b) => a; int F() => 0; int F(int a, int b, int c) => 0; }")]
    [InlineData("class B { private int F(int a) => a; } partial class C : B { [Curry] int F(int a, int b) => a; }")]
    [InlineData("using static System.Math; partial class C { [Curry] int Abs(int a, int b) => a; }")]
    public void A_method_that_no_call_could_confuse_is_no_obstacle(string source) => Assert.Single(new Build(source).Run().AssertClean().Generated);

    [Fact]
    public void An_override_cannot_hide_the_overloads_of_its_base() => Assert.Equal(["FUN035 CurryAttribute"], new Build("""
        partial class B { [Curry] public virtual int F(int a, int b) => a; }
        partial class C : B { [CurryAttribute] public override int F(int a, int b) => b; }
        """).Run().AssertCompiles().Underlined);
}
