namespace Functional.Snapshots.TailRec;

public class ArgumentTests
{
    [Fact]
    public void Arguments_read_the_old_values_in_their_written_order() => Deep.Converts("""
        static int Note(int n, int tag) => n < 3 ? Log.Note(tag) : tag;
        [TailRec] static (int, int) Swap(int n, int a, int b) => n == 0 ? (a, b) : Swap(n - 1, b, a + b);
        [TailRec] static int Writes(int a, int n) => n == 0 ? a : Writes(a, n - 1 + (a++ * 0));
        [TailRec] static int Named(int n, int a, int b) => n == 0 ? a * 10 + b : Named(b: Note(n, 1), n: n - 1, a: Note(n, 2));
        [TailRec] static bool Angles(bool x, bool y, int n, int m) => n == 0 ? x ^ y : Angles(n < m, m > n, n - 1, m);
        static object Run() => (Swap(N, 0, 1), Writes(1, N), Named(N, 0, 0), Angles(true, false, N, 5));
        """);

    [Fact]
    public void Omitted_arguments_get_their_defaults_again() => Deep.Converts("""
        [TailRec] static string Optional(int n, double d = 0.5, decimal m = 1.10m, DayOfWeek? e = DayOfWeek.Friday, string s = "a\n\"", float f = float.NaN, Guid g = default, long? none = null) =>
            n == 0 ? FormattableString.Invariant($"{d} {m} {e} {s} {f} {g} {none}") : Optional(n - 1);
        [TailRec] static string Interop(int n, [System.Runtime.InteropServices.Optional] object o) => n == 0 ? o.GetType().Name : Interop(n - 1);
        [TailRec] static int Rest(int n, params int[] xs) => n == 0 ? xs.Sum() : n % 3 == 0 ? Rest(n - 1) : n % 3 == 1 ? Rest(n - 1, n, xs.Length) : Rest(n - 1, xs);
        [TailRec] static int Spans(int n, params ReadOnlySpan<int> xs) => n == 0 ? xs[0] - xs[1] : n % 2 == 0 ? Spans(n - 1, xs[1], xs[0] + 1) : Spans(n - 1, [xs[1], xs[0]]);
        [TailRec] static string Caller(int n,
            [System.Runtime.CompilerServices.CallerMemberName] string member = "",
            [System.Runtime.CompilerServices.CallerLineNumber] int line = 0,
            [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(n))] string text = "") => n == 0 ? $"{member} {line} {text}" : Caller(n /* less */ - 1);
        static object Run() => (Optional(N, 1, 2, null, "", 3, Guid.NewGuid(), 4), Interop(N, 1), Rest(N, 1), Spans(N, 1, 2), Caller(N));
        """);

    [Fact]
    public void Implicit_conversions_run_in_order() => Deep.Converts("""
        [TailRec] static string F(int n, Loud a, int b, byte c, object? o, Func<int, int> f, FormattableString s) =>
            n == 0 ? $"{b}{c}{o}{f(1)}{s.Format}" : F(n - 1, n, n < 3 ? Log.Note(-n) : 0, 1, null, static x => x + 1, $"{n}");
        static object Run() => F(N, 9, 0, 0, 0, x => x, $"");
        """, "struct Loud { public static implicit operator Loud(int n) { if (n < 3) Log.Note(n); return default; } }");

    [Fact]
    public void References_point_elsewhere_in_the_next_round() => Deep.Converts("""
        [TailRec] static void Refs(int n, ref int a, ref int b, int[] xs) { a += n; if (n > 0) Refs(n - 1, ref b, ref xs[n % 3], xs); }
        [TailRec] static void Outs(int n, out int a, out int b) { if (n == 0) { (a, b) = (1, 2); return; } Outs(n - 1, out b, out a); }
        [TailRec] static bool Same(int n, out int a) { if (n > 0) return Same(n - 1, out a); a = 4; return true; }
        [TailRec] static int Discards(int n, out int a) { a = n; return n == 0 ? a : Discards(n - 1, out _); }
        [TailRec] static int Aliases(int n, in int a, int[] xs) { xs[0]++; return n == 0 ? a : Aliases(n - 1, xs[0], xs); }
        [TailRec] static ref int Returns(int n, ref int a, int[] xs) => ref n == 0 ? ref a : ref Returns(n - 1, ref xs[n % 3], xs);
        [TailRec] static ref readonly int Reads(int n, ref readonly int a, int[] xs) { if (n == 0) return ref a; return ref Reads(n - 1, in xs[n % 3], xs); }
        static object Run()
        {
            int a = 0, b = 0;
            int[] xs = [0, 0, 0];
            Refs(N, ref a, ref b, xs);
            Outs(N + 1, out int c, out int d);
            Returns(N, ref a, xs) = -1;
            return (a, b, c, d, Same(N, out int e), e, Discards(N, out int f), f, Aliases(N, 0, xs), Reads(N, in a, xs), xs);
        }
        """);

    [Fact]
    public void An_in_parameter_takes_values_and_hands_them_on() => Deep.Converts("""
        [TailRec] static long Fibonacci(in int n, in long a, in long b) => n == 0 ? a : Fibonacci(n - 1, b, a + b);
        [TailRec] static long Local(int n, in long a) { long next = a + n; return n == 0 ? a : Local(n - 1, next); }
        [TailRec] static long Mixed(int n, in long a, in long b, long[] xs) { xs[0]++; return n == 0 ? a - b : n % 3 == 0 ? Mixed(n - 1, b, 5, xs) : Mixed(n - 1, b, xs[0], xs); }
        static object Run() => (Fibonacci(N, 0, 1), Local(N, 0), Mixed(N, 0, 0, [0]));
        """);

    [Fact]
    public void Spans_and_pointers() => Deep.Converts("""
        [TailRec] static int Sum(ReadOnlySpan<int> xs, int s) => xs is [var head, .. var tail] ? Sum(tail, s + head) : s;
        [TailRec] static Span<int> Last(Span<int> xs) => xs.Length == 1 ? xs : Last(xs[1..]);
        [TailRec] static int Scoped(int n, scoped Span<int> a, Span<int> b) => n == 0 ? a[0] : Scoped(n - 1, b, a);
        [TailRec] static int OfRef(int n, ref int r, Span<int> s) => n == 0 ? s[0] : OfRef(n - 1, ref r, new Span<int>(ref r));
        [TailRec] static int RefSpans(int n, ref Span<int> a, ref Span<int> b) => n == 0 ? a[0] : RefSpans(n - 1, ref b, ref a);
        [TailRec] static unsafe int Pointer(int* p, int n, int s) => n == 0 ? s : Pointer(p + 1, n - 1, s + *p);
        static unsafe object Run()
        {
            int[] xs = [.. Enumerable.Range(0, N)];
            Span<int> a = xs, b = xs.AsSpan(1);
            fixed (int* p = xs) return (Sum(xs, 0), Last(xs)[0], Scoped(N + 1, a, b), OfRef(N, ref xs[5], a), RefSpans(N + 1, ref a, ref b), Pointer(p, N, 0));
        }
        """);

    [Fact]
    public void A_closure_keeps_the_values_of_its_own_round()
    {
        var build = Deep.Program("""
            [TailRec] static void Lambda(int n, List<Func<int>> all) { int twice = n * 2; all.Add(() => n++ + twice); if (n > 0) Lambda(n - 1, all); }
            [TailRec] static void Local(int n, List<Func<int>> all) { all.Add(Get); if (n > 0) Local(n - 1, all); int Get() => n; }
            [TailRec] static int Query(int n, IEnumerable<int> last) => n == 0 ? last.Sum() : Query(n - 1, from x in new[] { 1 } select x + n);
            [TailRec] static int Unchanged(int n, int k, Func<int> f) => n == 0 ? f() : Unchanged(n - 1, k, () => k);
            [TailRec] static void WithRef(int n, ref int calls, List<Func<int>> all) { calls++; all.Add(() => n); if (n > 0) WithRef(n - 1, ref calls, all); }
            static object Run()
            {
                List<Func<int>> all = [];
                int calls = 0;
                Lambda(N, all); Local(N, all); WithRef(N, ref calls, all);
                return (all.Sum(f => (long)f()), Query(N, []), Unchanged(N, 3, () => 0), calls);
            }
            """);

        Deep.Converts(build);
        Deep.Converts(build.Optimized());
    }

    [Fact]
    public void Stackalloc_is_fresh_in_each_round() => Deep.Converts("""
        [TailRec] static int F(int n, int s) { Span<int> b = stackalloc int[8 + n % 2]; b[3] += n; return n == 0 ? s : F(n - 1, s + b[3]); }
        [TailRec] static ref int R(int n, ref int a, ref int b, out int o, params ReadOnlySpan<int> xs)
        {
            Span<int> m = stackalloc int[4];
            a += ++m[0] + xs[0];
            if (n > 0) return ref R(n - 1, ref b, ref a, out o, xs);
            o = 1;
            return ref a;
        }
        static object Run() { int a = 0, b = 5; R(N, ref a, ref b, out int o, 2)++; return (F(N, 0), a, b, o); }
        """);

    [Fact]
    public void Caller_information_in_the_body_describes_the_users_method() => Deep.Converts("""
        static string Where(int x, [System.Runtime.CompilerServices.CallerMemberName] string m = "", [System.Runtime.CompilerServices.CallerLineNumber] int l = 0,
            [System.Runtime.CompilerServices.CallerFilePath] string f = "", [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(x))] string e = "") => $"{m} {l} {f} {e}";
        [TailRec] static string F(int n) => n == 0 ? Where(n  +  1) : F(n - 1);
        static object Run() => F(N);
        """);

    [Fact]
    public void A_range_stays_an_item_of_params() => Deep.Converts("""
        [TailRec] static string F(int n, params Range[] ranges) => n == 0 ? string.Join(" ", ranges) : F(n - 1, ..n, 1.., ..);
        static object Run() => F(N);
        """);

    [Fact]
    public void A_dynamic_parameter_does_not_make_generated_calls_dynamic() => Deep.Converts("""
        [TailRec] static int Driven(dynamic d, ReadOnlySpan<int> s, int n) { Span<int> own = stackalloc int[1]; return n == 0 ? (int)d : Driven((object)d, s, n - 1); }
        [TailRec] static int Ping(int n, string s) => n == 0 ? s.Length : Pong(n - 1, (object)n);
        [TailRec] static int Pong(int n, dynamic d) => Ping(n, "a");
        [Fuse] static int Fused(dynamic d, ReadOnlySpan<int> s, int[] xs) => xs.Count(x => x > 0);
        static object Run() => (Driven(1, [1], N), Ping(N, ""), Fused(1, [1], [1]));
        """);
}
