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

    [Theory]
    [InlineData("[TailRec] static T F<T>(int n, params T[] xs) => F(n, xs);", "FUN019 F(n, xs)")]
    [InlineData("[TailRec] static T F<T>(T x) => F(x); static int F(int x) => 0; static int G() => F(1);", "FUN019 F(x)")]
    public void An_overload_that_would_change_other_calls_is_not_written(string members, string underlined) => Deep.Refuses(members, underlined);
}
