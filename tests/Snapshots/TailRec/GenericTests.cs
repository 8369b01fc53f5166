namespace Functional.Snapshots.TailRec;

public class GenericTests
{
    [Fact]
    public void A_generic_method_calls_itself() => Deep.Converts("""
        static S Fold<T, S>(ConsList<T> xs, Func<S, T, S> f) where S : new() => Fold(xs, f, new S());
        [TailRec] public static S Fold<T, S>(ConsList<T> xs, Func<S, T, S> f, S state) => xs is [var head, .. var tail] ? Fold(tail, state: f(state, head), f: f) : state;
        [TailRec] private static partial T Part<T>(T x, int n);
        private static partial T Part<T>(T x, int n) => n == 0 ? x : Part(x, n - 1);
        [TailRec] static int Unnamed<T>(int n) => n == 0 ? typeof(T).Name.Length : Unnamed<T>(n - 1);
        [TailRec] static T Lifted<T>(T x, int n) where T : allows ref struct => n == 0 ? x : Lifted(x, n - 1);
        [TailRec] [Fuse] public static long Fused<T>(T[] xs, int n, long s) => n == 0 ? s : Fused(xs, n - 1, s + xs.Count(x => n % 2 == 0));
        static object Run()
        {
            ConsList<int> xs = [.. Enumerable.Range(0, N)];
            Func<ConsList<int>, Func<long, int, long>, long, long> fold = Fold;
            return (Fold<int, long>(xs, (s, x) => s + x), fold(xs, (s, x) => s - x, 0), Part('c', N), Unnamed<int>(N), Lifted("ab".AsSpan(), N).Length, Outside.Run());
        }
        """, """
        static class Outside { public static object Run() => (new Box<string>().Pair("a", 1, Probe.N), Probe.Fused([1, 2], Probe.N, 0)); }
        partial class Box<T> where T : class { [TailRec] public (T, U) Pair<U>(T a, U b, int n) where U : struct => n == 0 ? (a, b) : Pair(a, b, n - 1); }
        """);

    [Fact]
    public void An_inherited_overload_with_one_more_argument_keeps_its_call() => Assert.Equal("base", Outcome.SameWithAndWithout(new Build("""
        class Base { public static string Pick<T>(T x, int n, ValueTuple unit) => "base"; }
        partial class Probe : Base
        {
            [TailRec] static string Pick<T>(T x, int n) => n == 0 ? "own" : Pick(x, n - 1);
            static string Run() => Pick('x', 1, ValueTuple.Create());
        }
        """)).Result);

    [Fact]
    public void A_shorter_overload_can_start_the_recursion() => Deep.Converts("static object Run() => Lists.Both([.. Enumerable.Range(0, N)]);", """
        static partial class Lists
        {
            public static (int, int) Both(ConsList<int> xs) => (xs.Size(), Size(xs));
            static int Size<T>(this ConsList<T> xs) => xs.Size(0);
            [TailRec] static int Size<T>(this ConsList<T> xs, int n) => xs is [_, .. var tail] ? tail.Size(n + 1) : n;
        }
        """);

    [Fact]
    public void It_can_be_curried_or_be_a_step() => Deep.Converts("""
        [Curry] [TailRec] static S Fold<T, S>(Func<S, T, S> f, S state, ConsList<T> xs) => xs is [var head, .. var tail] ? Fold(f, f(state, head), tail) : state;
        [Unfold] [TailRec] static Option<(T, ConsList<T>)> KeptStep<T>(Func<T, bool> f, ConsList<T> xs) =>
            xs is not [var head, .. var tail] ? None : f(head) ? Some((head, tail)) : KeptStep(f, tail);
        static object Run() { ConsList<int> xs = [.. Enumerable.Range(0, N)]; return (Fold<int, long>((s, x) => s + x)(0)(xs), Kept(x => x > N - 3, xs).ToList()); }
        """);

    [Fact]
    public void Its_calls_get_no_new_warning() => Deep.Converts("""
        [TailRec] [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(x))] static T? Same<T>(T? x, int n) where T : class => n == 0 ? x : Same(x, n - 1);
        [TailRec] [Obsolete("Old", DiagnosticId = "OLD1")] static T Old<T>(T x, int n) => n == 0 ? x : Old(x, n - 1);
        #nullable disable
        [TailRec] static T Oblivious<T>(T x, string s, int n) => n == 0 ? x : Oblivious(x, s, n - 1);
        #nullable enable
        #pragma warning disable OLD1
        static object Run() => (Same("a", N).Length, Old(1, N), Oblivious(2, null, N));
        """);

    [Theory]
    [InlineData("[TailRec] static T F<T>(int n, params T[] xs) => F(n, xs);", "FUN019 F(n, xs)")]
    [InlineData("[TailRec] static T F<T>(T x) => F(x); static int F(int x) => 0; static int G() => F(1);", "FUN019 F(x)")]
    [InlineData("internal partial class D : List<int> { [TailRec] void Add<T>(T x, int n) => Add(x, n); void Add(string x, int n) { } static D New() => new() { { \"a\", 1 } }; }", "FUN019 Add(x, n)")]
    [InlineData("internal partial class D { [TailRec] D Where<T>(Func<int, T> f) => Where(f); D Where(Func<int, bool> f) => this; D G() => from x in this where x > 0 select x; }", "FUN019 Where(f)")]
    public void An_overload_that_would_change_other_calls_is_not_written(string members, string underlined) => Deep.Refuses(members, underlined);

    [Theory]
    [InlineData("Inherited(1, default)", "FUN019 Inherited(x)")]
    [InlineData("this.Extended(1, new())", "FUN019 Extended(x)")]
    [InlineData("Base.Other.Extended(1, default)")]
    public void A_longer_call_that_the_overload_would_take_is_refused(string call, params string[] underlined) => Assert.Equal(underlined, new Build($$"""
        class Base { public static Unrelated Other = new(); public int Inherited(int x, CancellationToken token) => x; }
        class Unrelated { public int Extended(int x, CancellationToken token) => x; }
        static class Extensions { public static int Extended(this Derived receiver, int x, CancellationToken token) => x; }
        partial class Derived : Base
        {
            [TailRec] T Inherited<T>(T x) => Inherited(x);
            [TailRec] T Extended<T>(T x) => Extended(x);
            int Run() => {{call}};
        }
        """).Run().AssertCompiles().Underlined);
}
