using Functional.CodeFixes.Lifting;
using Microsoft.CodeAnalysis;

namespace Functional.Snapshots.CodeFixes;

public class LiftLocalFunctionFixTests
{
    [Fact]
    public async Task A_top_level_function_moves_into_Program()
    {
        var build = new Build("""
            var name = "ab";
            Console.WriteLine(Sum(100, 0));

            // Adds up.
            [TailRec]
            long Sum(int n, long total)
            {
                return n == 0 ? total + args.Length : Sum(n - 1, total + name.Length);
            }

            """);

        var result = await Fixing.Apply(new LiftLocalFunctionFix(), build with { Options = build.Options.WithOutputKind(OutputKind.ConsoleApplication) });

        Assert.Equal("""
            var name = "ab";
            Console.WriteLine(Sum(args, name, 100, 0));

            partial class Program
            {
                // Adds up.
                [TailRec]
                private static long Sum(string[] args, string name, int n, long total)
                {
                    return n == 0 ? total + args.Length : Sum(args, name, n - 1, total + name.Length);
                }
            }

            """, result!.Sources[0]);
        result.Run().AssertClean();
    }

    [Fact]
    public async Task Lifted_functions_compute_what_they_did()
    {
        var build = new Build("""
            class Probe
            {
                int _bonus = 3;

                static object Run() => (new Probe().Count(2), Repeat("x"), Go(), Second(new List<int> { 1, 2 }.GetEnumerator()), new Probe().Skip(1));

                static int Go() => 9;

                int Count(int step)
                {
                    int calls = 0;
                    return Go(n: 10) + Outer(3) + calls;

                    [TailRec] int Go(int n, int total = 0) { calls++; return n <= 0 ? total + _bonus : Go(n - step, total + n); }
                    [TailRec] int Outer(int n) => n == 0 ? Go(4) : Outer(n - 1);
                }

                static int Second<T>(T items) where T : IEnumerator<int>
                {
                    Skip(2);
                    return items.Current;

                    [TailRec] void Skip(int n) { if (n > 0 && items.MoveNext()) Skip(n - 1); }
                }

                static T Repeat<T>(T item) where T : class
                {
                    return Again(5);

                    [TailRec] T Again(int n) => n == 0 ? item : Again(n - 1);
                }
            }
            """, "static class Extensions { public static int Skip(this Probe probe, int n) => 7; }");

        var result = await Fixing.Apply(new LiftLocalFunctionFix(), build, all: true);

        Assert.Equal(build.WithoutTwins().Run().Execute(), result!.Run().AssertClean().Execute());
    }

    [Theory]
    [InlineData("int k = 1; Func<int, int> f = F; [TailRec] int F(int n) => n == 0 ? k : F(n - 1);")]
    [InlineData("F(1); int G() => 1; [TailRec] int F(int n) => n == 0 ? G() : F(n - 1);")]
    [InlineData("int k = 1; var items = F(1); k++; [TailRec] IEnumerable<int> F(int n) { yield return k; foreach (var x in F(n)) yield return x; }")]
    [InlineData("checked { F(1); [TailRec] int F(int n) => n == 0 ? 0 : F(n * 3); }")]
    [InlineData("F(1); [TailRec] void F(int n) { Say(); F(n); } } void Say([System.Runtime.CompilerServices.CallerMemberName] string who = \"\") {")]
    [InlineData("int result; F(1); [TailRec] void F(int n) { if (n == 0) result = 1; else F(n - 1); }")]
    [InlineData("using var e = new List<int>().GetEnumerator(); F(); [TailRec] void F() { if (e.MoveNext()) F(); }")]
    [InlineData("int k = 1; F(1); [TailRec] int F(int n) { if (n == 9) { int k = 2; return k; } return F(k); }")]
    [InlineData("F();\n#if !DEBUG\n[TailRec]\n#endif\nvoid F() => F();")]
    [InlineData("} int P { get { return F(1); [TailRec] int F(int n) => F(field); }")]
    [InlineData("} class D(int k) { Func<int> _f = () => { return F(1); [TailRec] int F(int n) => F(k); };")]
    public async Task No_fix_is_offered_where_a_method_could_not_do_the_same(string body) =>
        Assert.Null(await Fixing.Apply(new LiftLocalFunctionFix(), new Build($"class C {{ void M() {{ {body} }} }}")));
}
