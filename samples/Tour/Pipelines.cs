namespace Tour;

/// <summary>[Fuse] turns a LINQ or Seq pipeline into one loop, with no enumerator, delegate or closure.</summary>
internal static partial class Pipelines
{
    public static void Show()
    {
        Console.WriteLine("[Fuse]");

        int[] numbers = Seq.Range(1, 1_000).ToArray();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int sum = SumOfSquaresAbove(numbers, 990);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine($"  The squares of 991 to 1000 add up to {sum}, with {allocated} bytes allocated");
    }

    [Fuse]
    private static int SumOfSquaresAbove(int[] numbers, int floor) => numbers.Where(x => x > floor).Select(x => x * x).Sum();
}
