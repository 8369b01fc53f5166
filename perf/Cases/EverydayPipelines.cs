using System.Runtime.InteropServices;
using Functional.Perf.FSharp;
using ZLinq;
using static Functional.Perf.Cases.Suite;

namespace Functional.Perf.Cases;

/// <summary>Pipelines of the kinds that applications have: with a capture, a collected result, objects, or a computed source.</summary>
internal static partial class EverydayPipelines
{
    public static Benchmark[] All() =>
    [
        Pipeline("capturingFilter", size => (Xs: Digits(size), Floor: 4))
            .Add(Way.Fused, p => SumAbove(p.Xs, p.Floor))
            .Add(Way.Seq, p => p.Xs.ToSeq().Filter(x => x > p.Floor).Sum())
            .Add(Way.Linq, p => p.Xs.Where(x => x > p.Floor).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().Where(x => x > p.Floor).Sum())
            .Add(Way.FSharp, p => Pipelines.capturingFilter(p.Xs, p.Floor))
            .Add(Way.Loop, p => SumAboveLoop(p.Xs, p.Floor))
            .Add(Way.Loop, p => SumAboveMaskLoop(p.Xs, p.Floor)),

        Pipeline("mapToArray", Digits)
            .Add(Way.Fused, xs => MapToArray(xs))
            .Add(Way.Seq, xs => xs.ToSeq().Map(x => (x * 3) + 1).ToArray())
            .Add(Way.Linq, xs => xs.Select(x => (x * 3) + 1).ToArray())
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Select(x => (x * 3) + 1).ToArray())
            .Add(Way.FSharp, xs => Pipelines.mapToArray(xs))
            .Add(Way.Loop, xs => MapToArrayLoop(xs)),

        Pipeline("records", Orders)
            .Add(Way.Fused, orders => Paid(orders))
            .Add(Way.Seq, orders => orders.ToSeq().Filter(order => order.IsPaid).SumBy(order => order.Price * order.Quantity))
            .Add(Way.Linq, orders => orders.Where(order => order.IsPaid).Sum(order => order.Price * order.Quantity))
            .Add(Way.Linq, orders => orders.Where(order => order.IsPaid).Select(order => order.Price * order.Quantity).Sum())
            .Add(Way.ZLinq, orders => orders.AsValueEnumerable().Where(order => order.IsPaid).Sum(order => order.Price * order.Quantity))
            .Add(Way.ZLinq, orders => orders.AsValueEnumerable().Where(order => order.IsPaid).Select(order => order.Price * order.Quantity).Sum())
            .Add(Way.FSharp, orders => Pipelines.records(orders))
            .Add(Way.Loop, orders => PaidLoop(orders))
            .Add(Way.Loop, orders => PaidMaskLoop(orders)),

        Pipeline("fibonacci", size => size)
            .Add(Way.Fused, count => LowBytes(count))
            .Add(Way.Seq, count => Fibonacci().Truncate(count).SumBy(x => x & 255))
            .Add(Way.Linq, count => FibonacciIterator().Take(count).Sum(x => x & 255))
            .Add(Way.ZLinq, count => FibonacciIterator().AsValueEnumerable().Take(count).Sum(x => x & 255))
            .Add(Way.FSharp, count => Pipelines.fibonacci(count))
            .Add(Way.Loop, count => LowBytesLoop(count)),
    ];

    private static List<Order> Orders(int size) =>
        [.. Digits(size).Zip(Digits(size, seed: 2), Digits(size, seed: 3)).Select(digits => new Order(digits.First, digits.Second, digits.Third < 5))];

    [Unfold]
    private static (long, (long, long)) FibonacciStep(long current = 0, long next = 1) => (current, (next, current + next));

    private static IEnumerable<long> FibonacciIterator()
    {
        for (long current = 0, next = 1; ; (current, next) = (next, current + next))
        {
            yield return current;
        }
    }

    [Fuse]
    private static int SumAbove(int[] xs, int floor) => xs.Where(x => x > floor).Sum();

    [Fuse]
    private static int[] MapToArray(int[] xs) => xs.Select(x => (x * 3) + 1).ToArray();

    [Fuse]
    private static int Paid(List<Order> orders) => orders.Where(order => order.IsPaid).Sum(order => order.Price * order.Quantity);

    [Fuse]
    private static long LowBytes(int count) => Fibonacci().Truncate(count).Map(x => x & 255).Sum();

    private static int SumAboveLoop(int[] xs, int floor)
    {
        int total = 0;
        foreach (int x in xs)
        {
            if (x > floor)
            {
                total = checked(total + x);
            }
        }

        return total;
    }

    private static int SumAboveMaskLoop(int[] xs, int floor)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total = checked(total + (x & Mask(x > floor)));
        }

        return total;
    }

    private static int[] MapToArrayLoop(int[] xs)
    {
        var mapped = GC.AllocateUninitializedArray<int>(xs.Length);
        for (int i = 0; i < xs.Length; i++)
        {
            mapped[i] = (xs[i] * 3) + 1;
        }

        return mapped;
    }

    private static int PaidLoop(List<Order> orders)
    {
        int total = 0;
        foreach (var order in CollectionsMarshal.AsSpan(orders))
        {
            if (order.IsPaid)
            {
                total = checked(total + unchecked(order.Price * order.Quantity));
            }
        }

        return total;
    }

    private static int PaidMaskLoop(List<Order> orders)
    {
        int total = 0;
        foreach (var order in CollectionsMarshal.AsSpan(orders))
        {
            total = checked(total + unchecked((order.Price * order.Quantity) & Mask(order.IsPaid)));
        }

        return total;
    }

    private static long LowBytesLoop(int count)
    {
        long total = 0, current = 0, next = 1;
        for (int i = 0; i < count; i++)
        {
            total = checked(total + (current & 255));
            (current, next) = (next, current + next);
        }

        return total;
    }
}
