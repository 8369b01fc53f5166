namespace Functional.Snapshots.TailRec;

public class LargeInputTests
{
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

    private static string Many(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));
}
