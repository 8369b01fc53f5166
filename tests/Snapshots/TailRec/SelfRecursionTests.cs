namespace Functional.Snapshots.TailRec;

public class SelfRecursionTests
{
    [Fact]
    public void A_tail_call_runs_in_constant_stack()
    {
        var build = new Build("""
            static partial class Probe
            {
                [TailRec]
                static long Sum(int n, long total = 0) => n == 0 ? total : Sum(n - 1, total + n);

                static long Run() => Sum(200_000);
            }
            """);

        Assert.Equal(Outcome.SameWithAndWithout(build), build.Run().Execute(256 * 1024));
    }

    [Fact]
    public void Work_after_the_call_is_an_error() => Assert.Equal(
        ["FUN010 Sum(n - 1)"],
        new Build("partial class C { [TailRec] static int Sum(int n) => n == 0 ? 0 : n + Sum(n - 1); }").Run().Underlined);
}
