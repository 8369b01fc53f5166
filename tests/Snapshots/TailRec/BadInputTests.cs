namespace Functional.Snapshots.TailRec;

public class BadInputTests
{
    private const string Sound = "partial class Sound { [TailRec] static int Fine(int n) => n == 0 ? 0 : Fine(n - 1); }";

    private const string Varied = """
        using System.Text;
        namespace App;
        partial class C<T>(C<T>? next)
        {
            [TailRec] static bool A(int n, ref int r, params int[] xs) => n switch { 0 => true, > 5 when r > 0 => B(n - 1, ref r), _ => n > 0 && A(n: n - 1, r: ref xs[0]) };
            [TailRec] static bool B(in int n, ref int r) { Span<int> s = stackalloc int[2]; foreach (var x in s) { return checked(A(n + x, ref r, 1, 2)); } return false; }
            [TailRec] async Task<U> D<U>(U u) { Func<U> f = () => u; return next is null ? f() : await next.D(u).ConfigureAwait(false); }
            [TailRec] IEnumerable<string> E(int n) { yield return $"{n:x}"; foreach (var x in next?.E(n) ?? []) yield return x; }
            [TailRec] static ConsList<int> G(ConsList<int> xs) => xs is [var h, .. var t] ? Cons(h, G(t)) : [];
        }
        """;

    [Fact]
    public void A_switch_of_2000_arms_converts() => Deep.Converts($$"""
        [TailRec] static int F(int n, int s) => (n % 2000) switch { _ when n == 0 => s, {{Many(1999, i => $"{i} => F(n - 1, s + {i}), ")}} _ => F(n - 1, s) };
        static object Run() { N = 2000; return F(N, 0); }
        """);

    [Fact]
    public void Expressions_of_1000_terms_convert() => Deep.Converts($$"""
        [TailRec] static int Sum(int n, int s) => n == 0 ? s : Sum(n - 1, s{{Many(1000, _ => " + n")}});
        [TailRec] static bool Or(int n) => {{Many(1000, i => $"n == {-i} || ")}}Or(n - 1);
        static object Run() { N = 10_000; return (Sum(N, 0), Or(N)); }
        """);

    [Theory]
    [InlineData(100)]
    [InlineData(101, "FUN019 F(n - 1)")]
    public void Nested_branches_have_a_stated_limit(int depth, params string[] underlined) =>
        Deep.Refuses($"[TailRec] static int F(int n) => {Many(depth, i => $"n > {i} ? ")}F(n - 1){Many(depth, i => $" : {i}")};", underlined);

    [Fact]
    public void A_cycle_of_300_methods_converts() =>
        Deep.Converts(Many(300, i => $"[TailRec] static int M{i}(int n) => n == 0 ? {i} : M{(i + 1) % 300}(n - 1);\n") + "static object Run() => M7(N);");

    [Fact]
    public void Mangled_source_never_throws_or_costs_another_method_its_twin()
    {
        var random = new Random(1);
        for (int round = 0; round < 60; round++)
        {
            int start = random.Next(Varied.Length);
            var cut = Varied.Remove(start, Math.Min(random.Next(1, 12), Varied.Length - start));
            var source = (round % 3) switch { 0 => cut, 1 => cut.Insert(start, Varied.Substring(random.Next(Varied.Length - 9), 9)), _ => Varied[..start] };

            var result = new Build(source, Sound).Run();

            Assert.True(result.Driver.GetRunResult().Results[0].Exception is null && result.Reported.All(diagnostic => diagnostic.Id != "AD0001"), $"{string.Join("\n", result.Reported)}\n{source}");
            Assert.Contains("Fine_Twin", result.GeneratedText);
        }
    }

    private static string Many(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));
}
