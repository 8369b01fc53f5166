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
}
