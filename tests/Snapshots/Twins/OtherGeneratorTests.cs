using Functional.Snapshots.TailRec;

namespace Functional.Snapshots.Twins;

public class OtherGeneratorTests
{
    private const string Generated = """
        namespace Made
        {
            record struct Id(int Value);
            ref struct Token(int value) { public int Value = value; public static implicit operator int(Token token) => -1; }
            record Tag(int Value) { public static implicit operator string(Tag tag) => null!; }
        }
        static class Other
        {
            public static int[] Items = [1];
            public static int Less(int n) => n - 1;
            public static string Who([System.Runtime.CompilerServices.CallerMemberName] string name = "") => name;
            public static int Line([System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => line;
        }
        """;

    [Fact]
    public void A_body_that_uses_its_members_is_converted() => Deep.Converts(With("""
        using Made;
        static partial class Probe
        {
            static int Intercepted() => 0;
            [TailRec] static long F(int n, long s = 1) => n == 0 ? s + Other.Line() : F(Other.Less(n), s + Other.Items[0]);
            [TailRec] static int G(Id id) => id.Value == 0 ? 1 : G(new Id(id.Value - 1));
            [TailRec] static T H<T>(T x, int n) => n == 0 ? x : H(x, Other.Less(n));
            static object Run() => (F(200_000), G(new Id(200_000)), H("x", 200_000), Intercepted());
        }
        """));

    [Fact]
    public void Its_types_may_be_mutable_structs_or_ref_structs_or_have_conversions() => Deep.Converts(With("""
        using Made;
        static partial class Probe
        {
            static int Intercepted() => 0;
            [TailRec] static int F(Id id, int k, int n) => n == 0 ? id.Value : F(id, id.Value++, n - 1);
            [TailRec] static int G(int n) => new Tag(n) switch { null => -1, _ when n == 0 => 1, _ => G(n - 1) };
            [TailRec] static int H(int n) => Other.Items.AsSpan() switch { [var step] when n > 0 => H(n - step), _ => n };
            [TailRec] static int I(int n) => new Token(n) switch { { Value: 0 } => 1, _ => I(n - 1) };
            [TailRec] static async Task<int> J(int n) => new Tag(n) switch { { Value: 0 } when await Task.FromResult(true) => 1, _ => await J(n - 1) };
            static object Run() => (F(default, 0, 200_000), G(200_000), H(200_000), I(200_000), J(200_000).Result, Intercepted());
        }
        """));

    [Theory]
    [InlineData("[TailRec] static int F(int n) => n == 0 ? Intercepted() : F(n - 1);", "FUN007 Intercepted()")]
    [InlineData("[TailRec] static string F(int n) => n == 0 ? Other.Who() : F(n - 1);", "FUN007 Other.Who()")]
    [InlineData("[Fuse] static int F(int[] xs) => xs.Where(x => x > 0).Sum() + Intercepted();", "FUN007 Intercepted()")]
    [InlineData("[Fuse] static string F(int[] xs) { int sum = xs.Where(x => x > 0).Sum(); return Other.Who() + sum; }", "FUN007 Other.Who()")]
    [InlineData("[TailRec] static int F(int n) => n == 0 ? 0 : F(Other.Less(n)); static int F(string s) => 0;", "FUN018 F(Other.Less(n))")]
    [InlineData("[TailRec] static int F(int n) { foreach (var x in Other.Items) return F(n - x); return 0; }", "FUN018 F(n - x)")]
    public void What_the_generator_could_not_know_is_reported_on_the_final_compilation(string members, string underlined) =>
        Assert.Equal([underlined], With($"partial class C {{ static int Intercepted() => 0; {members} }}").Run().AssertCompiles().Underlined);

    [Fact]
    public void A_method_that_another_generator_writes_is_not_left_unconverted() => Assert.Equal(
        ["FUN018 F(n - 1)"],
        (new Build("") with { OtherGenerators = [new OtherGenerator("partial class C { [TailRec] static int F(int n) => F(n - 1); }")] }).Run().Underlined);

    private static Build With(string source) => new(source) { OtherGenerators = [new OtherGenerator(Generated)] };
}
