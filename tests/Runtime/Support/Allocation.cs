namespace Functional.Tests.Support;

internal static class Allocation
{
    /// <summary>Asserts that <paramref name="run"/> allocates nothing once it is warm.</summary>
    public static void AssertNone<T>(Func<T> run) => Assert.Equal(0, BytesOf(run));

    /// <summary>The least of a few runs: the first creates cached delegates, and any may meet the JIT at work.</summary>
    public static long BytesOf<T>(Func<T> run)
    {
        long least = long.MaxValue;
        for (int round = 0; round < 4; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            run();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return least;
    }
}
