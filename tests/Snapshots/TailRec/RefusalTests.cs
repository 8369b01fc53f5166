namespace Functional.Snapshots.TailRec;

public class RefusalTests
{
    [Theory]
    [InlineData("FUN010", "static int F(int n) => n == 0 ? 0 : n + F(n - 1);")]
    [InlineData("FUN010", "static bool F(int n) => F(n - 1) && n > 0;")]
    [InlineData("FUN010", "static bool F(int n) => n == 0 || !F(n - 1);")]
    [InlineData("FUN010", "static int F(int n) { var r = F(n - 1); return r; }")]
    [InlineData("FUN010", "static int F(int n) { if (n > 0) F(n - 1); return 0; }")]
    [InlineData("FUN010", "static int F(int n) => (int)(n == 0 ? 1.5 : F(n - 1));")]
    [InlineData("FUN010", "static object F(int n) => (string)F(n - 1);")]
    [InlineData("FUN010", "static int? F(int n) => F(n - 1) ?? 0;")]
    [InlineData("FUN010", "static void F(int n) { F(n - 1); Log.Note(n); }")]
    [InlineData("FUN010", "static void F(int n) { while (n-- > 0) F(n - 1); }")]
    [InlineData("FUN010", "static void F(int n) { switch (n) { case 1: F(n - 1); break; } Log.Note(n); }")]
    [InlineData("FUN010", "static ConsList<int> F(int n) => F(n - 1).Cons(n);")]
    [InlineData("FUN010", "static ConsList<int> F(int n) => Cons(tail: F(n - 1), head: n);")]
    [InlineData("FUN010", "static IEnumerable<int> F(int n) { foreach (var x in F(n - 1)) yield return x + 1; }")]
    [InlineData("FUN010", "static IEnumerable<int> F(int n) { foreach (var x in F(n - 1)) yield return x; yield return n; }")]
    [InlineData("FUN010", "static IEnumerable<object> F(int n) { foreach (string x in F(n - 1)) yield return x; }")]
    [InlineData("FUN010", "static async Task F(int n) { await F(n - 1).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing); }")]
    [InlineData("FUN010", "static async IAsyncEnumerable<int> F(int n) { await foreach (var x in F(n - 1).WithCancellation(new(true))) yield return x; }")]
    [InlineData("FUN010", "static async IAsyncEnumerable<int> F(int n) { await foreach (var x in F(n - 1).ConfigureAwait(Log.Note(false))) yield return x; }")]
    [InlineData("FUN010", "static System.Data.SqlTypes.SqlBoolean F(int n) => System.Data.SqlTypes.SqlBoolean.Null && F(n - 1);")]
    [InlineData("FUN010", "static object F(int n) => (dynamic)(n == 0) || F(n - 1);")]
    [InlineData("FUN011", "static int F(int n) { try { return F(n - 1); } catch (ArgumentException) { return 0; } }")]
    [InlineData("FUN011", "static int F(int n) { try { return 1 / n; } catch (ArithmeticException) { return F(n - 1); } finally { Log.Note(n); } }")]
    [InlineData("FUN011", "static int F(int n) { using (new System.IO.MemoryStream()) return F(n - 1); }")]
    [InlineData("FUN011", "static int F(int n) { using var s = new System.IO.MemoryStream(); if (n > 0) { return F(n - 1); } return 0; }")]
    [InlineData("FUN011", "static int F(int n) { lock (Log.Lines) return F(n - 1); }")]
    [InlineData("FUN011", "static unsafe int F(int n) { fixed (char* p = \"a\") return F(n - 1); }")]
    [InlineData("FUN011", "static int F(int n) { foreach (var x in Enumerable.Range(0, n)) return F(n - 1); return 0; }")]
    [InlineData("FUN012", "static int F(int n) { Func<int> f = () => F(n - 1); return f(); }")]
    [InlineData("FUN012", "static int F(int n) { return G(); int G() => F(n - 1); }")]
    [InlineData("FUN012", "static int F(int n) => (from x in new[] { 1 } select F(n - 1)).Sum();")]
    [InlineData("FUN013", "public virtual int F(int n) => F(n - 1);")]
    [InlineData("FUN019", "static async void F(int n) { await Task.Yield(); F(n - 1); }")]
    [InlineData("FUN019", "static async Task F(int n) { { Span<int> b = stackalloc int[1]; } await F(n - 1); }")]
    [InlineData("FUN019", "[Fuse] static async Task<ConsList<int>> F(int n) { foreach (var x in new[] { n }.Where(x => x < 0)) return [x]; return Cons(n, await F(n - 1)); }")]
    public void A_call_that_would_grow_the_stack_is_an_error(string rule, string method) =>
        Assert.Equal([rule + " F(n - 1)"], new Build($"partial class C {{ [TailRec] {method} }}").Run().AssertCompiles().Underlined);

    [Theory]
    [InlineData("static int F(ref int a) { int x = a; return F(ref x); }")]
    [InlineData("static int F(ref int a, int b) => F(ref b, a);")]
    [InlineData("static int F(in int a) { int x = a; return F(in x); }")]
    [InlineData("static int F(in int a) { int x = a; Action change = () => x++; return F(x); }")]
    [InlineData("static int F(out int a) { a = 0; return F(out var x); }")]
    [InlineData("static int F(ref int a) { (int, int) x = default; scoped ref int r = ref a; r = ref x.Item1; return F(ref r); }")]
    [InlineData("static int F(ref int a) { Span<int> s = stackalloc int[2]; return F(ref s[0]); }")]
    [InlineData("static int F(Span<int> a) { Span<int> s = stackalloc int[2]; var t = s.Slice(1); return F(t); }")]
    [InlineData("static int F(Span<int> a) { Span<int> s = [1, a[0]]; return s is [_, .. var rest] ? F(rest) : 0; }")]
    [InlineData("static int F(Span<int> a) { int x = 0; return F(new Span<int>(ref x)); }")]
    [InlineData("static int F(Span<int> a) { int x = 0; return F(System.Runtime.InteropServices.MemoryMarshal.CreateSpan(ref x, 1)); }")]
    [InlineData("static int F(Span<int> a) { var x = new System.Runtime.CompilerServices.InlineArray2<int>(); return F(x); }")]
    [InlineData("static unsafe int F(int* a) { int x = 0; return F(&x); }")]
    [InlineData("static unsafe int F(nint a) { int* p = stackalloc int[2]; return F((nint)(p + 1)); }")]
    [InlineData("static int F(in int a, ReadOnlySpan<int> s) => F(a + 1, new ReadOnlySpan<int>(in a));")]
    public void A_reference_into_the_round_is_an_error(string method) =>
        Assert.Equal("FUN015", Assert.Single(new Build($"partial class C {{ [TailRec] {method} }}").Run().AssertCompiles().Reported).Id);

    [Theory]
    [InlineData("[TailRec] static int F(int n) => new[] { n }.Select(F).Sum();", "FUN012 F")]
    [InlineData("[TailRec] static int F<T>(T x) => F(new[] { x });", "FUN014 F(new[] { x })")]
    [InlineData("internal partial class G<T> { [TailRec] static int F() => G<int>.F(); }", "FUN014 G<int>.F()")]
    [InlineData("internal sealed partial class D : IComparable { [TailRec] public int CompareTo(object? o) => ((IComparable)o!).CompareTo(o); }", "FUN013 ((IComparable)o!).CompareTo(o)")]
    [InlineData("[TailRec] static int F(int n) => G(n); static int G(int n) => H(n); static int H(int n) => F(n);", "FUN016 G(n)")]
    [InlineData("[TailRec] static int F(int n) => P; static int P => F(1);", "FUN016 P")]
    [InlineData("[TailRec] static int F(int n) => D.G(n); internal partial class D { [TailRec] public static int G(int n) => F(n); }", "FUN016 D.G(n)", "FUN016 F(n)")]
    [InlineData("[TailRec] static async Task F(int n) => await G(n); [TailRec] static Task G(int n) => F(n);", "FUN016 G(n)", "FUN016 F(n)")]
    [InlineData("[TailRec] static int F(int n) => G(n); [TailRec] static int G(int n) => 1 + F(n);", "FUN010 F(n)")]
    [InlineData("[TailRec] static int F(int n) => F((long)n); static int F(long n) => 0;", "FUN017 F")]
    [InlineData("[TailRec] static dynamic F(dynamic n) => F(n);", "FUN019 F(n)")]
    [InlineData("internal partial interface I<out T> { I<T> Next { get; } [TailRec] sealed int F() => Next.F(); }", "FUN019 Next.F()")]
    public void Other_recursion_is_reported_where_it_stands(string members, params string[] underlined) => Deep.Refuses(members, underlined);

    [Theory]
    [InlineData("c", "public IEnumerator<int> GetEnumerator() => F(this);", "foreach (var x in c) { }")]
    [InlineData("..c", "public IEnumerator<int> GetEnumerator() => F(this);", "int[] all = [..c];")]
    [InlineData("c", "public void Dispose() => F(this);", "using (c) { }")]
    [InlineData("using var d = c;", "public void Dispose() => F(this);", "{ using var d = c; }")]
    [InlineData("var (a, b) = c", "void Deconstruct(out int a, out int b) => a = b = F(this).Current;", "var (a, b) = c;")]
    [InlineData("(1, 2)", "void Deconstruct(out int a, out int b) => a = b = F(this).Current;", "_ = c is (1, 2);")]
    [InlineData("c += 1", "public void operator +=(int n) => F(this);", "c += 1;")]
    [InlineData("c++", "public static C operator ++(C c) => F(c).MoveNext() ? c : default;", "c++;")]
    [InlineData("c[^1]", "int Length => 1; int this[int i] => F(this).Current;", "_ = c[^1];")]
    [InlineData("[1]", "int Length => F(this).Current; int this[int i] => 1;", "_ = c is [1];")]
    [InlineData("c.P", "int P { set => F(this); }", "(c.P, _) = (1, 2);")]
    [InlineData("c.E", "event Action? E { add => F(this); remove { } }", "c.E += null;")]
    public void A_cycle_through_a_call_that_the_compiler_makes_is_reported(string underlined, string member, string statement) => Assert.Equal(
        ["FUN016 " + underlined],
        new Build($$"""ref partial struct C { {{member}} [TailRec] static IEnumerator<int> F(C c) { {{statement}} return F(c); } }""").Run().AssertCompiles().Underlined);

    [Fact]
    public void An_extension_may_do_anything_with_the_enumerator_that_it_is_given() => Assert.Equal(["FUN010 F(n - 1)"], Deep.Program(
        "[TailRec] static IEnumerator<int> F(int n) { yield return n; foreach (var x in F(n - 1)) yield return x; }",
        "static class E { public static IEnumerator<T> GetEnumerator<T>(this IEnumerator<T> items) { items.MoveNext(); return items; } }").Run().AssertCompiles().Underlined);

    [Fact]
    public void A_call_that_does_not_lead_back_is_left_alone() => Deep.Refuses("""
        static int P { get => 1; set => F(value); }
        [TailRec] static int G(int n) => n == 0 ? 0 : G(n - 1);
        [TailRec] static int F(int n) => n == 0 ? P + G(3) : F(n - 1);
        """);

    [Fact]
    public void The_message_says_what_is_left_and_what_to_do() => Assert.Equal(
        "This call to 'Sum' is not a tail call: its result is still added to 'n'. Pass the running total as a parameter.",
        Assert.Single(Deep.Program("[TailRec] static int Sum(int n) => n + Sum(n - 1);").Run().Reported).GetMessage(System.Globalization.CultureInfo.InvariantCulture));
}
