using Functional.CodeFixes.Fuse;

namespace Functional.Snapshots.CodeFixes;

public sealed class MoveBodyFixTests
{
    [Fact]
    public async Task The_body_moves_and_the_documentation_stays()
    {
        var after = await Fixing.Apply(new MoveBodyFix(), new Build("""
            public static partial class Report
            {
                /// <summary>Counts.</summary>
                [Fuse]
                [Obsolete]
                public static int Above(this int[] values, int floor = 0)
                {
                    return values.Count(x => x > floor);
                }
            }
            """));

        Assert.Equal("""
            public static partial class Report
            {
                /// <summary>Counts.</summary>
                [Obsolete]
                public static int Above(this int[] values, int floor = 0) => AboveFused(values, floor);

                [Fuse]
                [Obsolete]
                private static int AboveFused(this int[] values, int floor = 0)
                {
                    return values.Count(x => x > floor);
                }
            }
            """, after!.Sources[0]);
    }

    [Fact]
    public async Task Fix_all_leaves_no_warning_and_the_same_results()
    {
        var before = new Build("""
            public interface ISized { int Size<T>(T[] items) where T : class; }

            public partial class Probe : ISized
            {
                [Fuse] public virtual async Task<int> Later(int[] xs) { await Task.Yield(); return xs.Sum(x => x * 2); }

                [Fuse] int ISized.Size<T>(T[] items) => items.Count(item => item != null);

                [Fuse, TailRec] public static int Rounds(int[] xs, int n, ref int total) => n == 0 ? total += xs.Sum(x => x) : Rounds(xs, n - 1, ref total);

                [Fuse] internal static int Used(int[] xs) => xs.Max(x => -x);

                public static async Task<object> Run()
                {
                    int total = 1;
                    return (await new Probe().Later([1]), ((ISized)new Probe()).Size(["a"]), Rounds([2], 3, ref total), Other.First([5]) + Other.Second([1]));
                }
            }
            """, "static class Other { public static Func<int[], int> First = Probe.Used, Second = Probe.Used; }");

        var after = await Fixing.Apply(new MoveBodyFix(), before, all: true);

        Assert.Equal("(2, 1, 3, -6)", after!.Run().AssertClean().Execute().Result);
    }

    [Theory]
    [InlineData("extension(int[] xs) { [Fuse] public int F(int floor) => xs.Count(x => x > floor); }")]
    [InlineData("extension<T>(T[]) { [Fuse] public static int F<U>(U floor, int[] xs) => xs.Count(x => x > 0); }")]
    [InlineData("[Fuse, TailRec] public static int F<T>(T[] xs, int n) => n == 0 ? xs.Count(x => x != null) : F(xs, n - 1);")]
    [InlineData("[Fuse] public static int F(dynamic d, ReadOnlySpan<int> s, int[] xs) => xs.Count(x => x > 0);")]
    [InlineData("[Obsolete] const int Old = 1; [Obsolete] [Fuse] public static int F(int[] xs) => xs.Count(x => x > Old);")]
    [InlineData("[Fuse] [return: MaybeNull] public static T F<T>(int[] xs, T item) => xs.Any(x => x > 0) ? item : default;")]
    [InlineData("static string? s_text; [MemberNotNull(nameof(s_text))] [Fuse] public static void F(int[] xs) => s_text = $\"{xs.Count(x => x > 0)}\";")]
    [InlineData("[Fuse] public static async IAsyncEnumerable<int> F(int[] xs, [EnumeratorCancellation] CancellationToken stop) { await Task.Yield(); yield return xs.Count(x => x > 0); }")]
    public async Task The_moved_body_builds_without_a_warning(string members) => (await Fixing.Apply(new MoveBodyFix(), Report(members)))!.Run().AssertClean();

    [Theory]
    [InlineData("static int Size([CallerMemberName] string who = \"\") => who.Length; [Fuse] public static int F(int[] xs) => xs.Count(x => x > 0) + Size();")]
    [InlineData("\n#if !DEBUG\n[Fuse]\n#endif\npublic static int F(int[] xs) => xs.Count(x => x > 0);")]
    [InlineData("[Fuse] public static partial int F(int[] xs); public static partial int F(int[] xs) => xs.Count(x => x > 0);")]
    [InlineData("[Fuse, TailRec] public static int F(int[] xs) => xs.Any(x => x > 0) ? 0 : G(xs); [TailRec] static int G(int[] xs) => F(xs);")]
    public async Task No_fix_is_offered_where_the_body_could_not_do_the_same(string members) => Assert.Null(await Fixing.Apply(new MoveBodyFix(), Report(members)));

    private static Build Report(string members) => new($"using System.Diagnostics.CodeAnalysis; using System.Runtime.CompilerServices; public static partial class Report {{ {members} }}");
}
