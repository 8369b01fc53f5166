namespace Tour;

/// <summary>[TailRec] runs a recursive method as a loop, or fails the build at the call that prevents it.</summary>
internal static partial class Recursion
{
    public static void Show()
    {
        Console.WriteLine("[TailRec]");
        Console.WriteLine($"  Project Euler 3, the largest prime factor of 600851475143: {LargestPrimeFactor(600_851_475_143)}");
        Console.WriteLine($"  Counting down from a million: {CountDown(1_000_000)}");
        Console.WriteLine($"  Doubling [1, 2, 3]: {Doubled([1, 2, 3], [])}");
    }

    [TailRec]
    private static long LargestPrimeFactor(long number, long factor = 2) =>
        factor * factor > number ? number
        : number % factor == 0 ? LargestPrimeFactor(number / factor, factor)
        : LargestPrimeFactor(number, factor + 1);

    [TailRec]
    private static string CountDown(int count) => count == 0 ? "lift-off" : CountDown(count - 1);

    [TailRec]
    private static ConsList<int> Doubled(ConsList<int> values, ConsList<int> done) =>
        values is [var head, .. var tail] ? Doubled(tail, Cons(head * 2, done)) : done.Reverse();
}
