using System.Numerics;

namespace Tour;

/// <summary>[Unfold] turns a step, which gives an item and the next state, into a lazy sequence.</summary>
internal static partial class Sequences
{
    public static void Show()
    {
        Console.WriteLine("[Unfold] and Seq");

        var thousandDigits = BigInteger.Pow(10, 999);
        int index = Fibonacci(0, 1).FindIndex(number => number >= thousandDigits);
        Console.WriteLine($"  Project Euler 25, the first Fibonacci number with 1000 digits: number {index}");

        Console.WriteLine($"  x => x * 0.9 + 2, from 100: {Cooling(100).Map(x => Math.Round(x, 2)).Take(5).ToConsList()}");

        string[] servers = ["red", "green", "blue"];
        Console.WriteLine($"  Round robin: {Seq.Range(1, 5).Zip(Seq.Cycle(servers)).ToConsList()}");
    }

    [Unfold]
    private static (BigInteger, (BigInteger, BigInteger)) FibonacciStep(BigInteger current, BigInteger next) =>
        (current, (next, current + next));

    [Unfold]
    private static (double, double) CoolingStep(double x) => (x, x * 0.9 + 2);
}
