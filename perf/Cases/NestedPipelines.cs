using Functional.Perf.FSharp;
using ZLinq;
using static Functional.Perf.Cases.Suite;

namespace Functional.Perf.Cases;

/// <summary>The stream-fusion benchmarks that nest loops. The inner one has ten items, and the size counts the items of the product.</summary>
internal static partial class NestedPipelines
{
    public static Benchmark[] All() =>
    [
        Pipeline("cart", Factors)
            .Add(Way.Fused, p => Cart(p.Xs, p.Ys))
            .Add(Way.Seq, p => p.Xs.ToSeq().Collect(x => p.Ys.ToSeq().Map(y => x * y)).Sum())
            .Add(Way.Seq, p => p.Xs.ToSeq().SelectMany(_ => p.Ys, (x, y) => x * y).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(x => p.Ys.Select(y => x * y)).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(_ => p.Ys, (x, y) => x * y).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(x => p.Ys.AsValueEnumerable().Select(y => x * y)).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(_ => p.Ys.AsValueEnumerable(), (x, y) => x * y).Sum())
            .Add(Way.FSharp, p => Pipelines.cart(p.Xs, p.Ys))
            .Add(Way.Loop, p => CartLoop(p.Xs, p.Ys)),

        Pipeline("flatMapAfterZip", Factors)
            .Add(Way.Fused, p => FlatMapAfterZip(p.Xs, p.Ys))
            .Add(Way.Seq, p => p.Xs.ToSeq().Map2((x, z) => x + z, p.Xs).Collect(x => p.Ys.ToSeq().Map(y => x + y)).Sum())
            .Add(Way.Seq, p => p.Xs.ToSeq().Map2((x, z) => x + z, p.Xs).SelectMany(_ => p.Ys, (x, y) => x + y).Sum())
            .Add(Way.Linq, p => p.Xs.Zip(p.Xs, (x, z) => x + z).SelectMany(x => p.Ys.Select(y => x + y)).Sum())
            .Add(Way.Linq, p => p.Xs.Zip(p.Xs, (x, z) => x + z).SelectMany(_ => p.Ys, (x, y) => x + y).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().Zip(p.Xs.AsValueEnumerable(), (x, z) => x + z).SelectMany(x => p.Ys.AsValueEnumerable().Select(y => x + y)).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().Zip(p.Xs.AsValueEnumerable(), (x, z) => x + z).SelectMany(_ => p.Ys.AsValueEnumerable(), (x, y) => x + y).Sum())
            .Add(Way.FSharp, p => Pipelines.flatMapAfterZip(p.Xs, p.Ys))
            .Add(Way.Loop, p => FlatMapAfterZipLoop(p.Xs, p.Ys)),

        Pipeline("zipAfterFlatMap", size => (Factors(size).Xs, Factors(size).Ys, Zs: Digits(size, seed: 3)))
            .Add(Way.Fused, p => ZipAfterFlatMap(p.Xs, p.Ys, p.Zs))
            .Add(Way.Seq, p => p.Xs.ToSeq().Collect(x => p.Ys.ToSeq().Map(y => x * y)).Map2((x, z) => x + z, p.Zs).Sum())
            .Add(Way.Seq, p => p.Xs.ToSeq().SelectMany(_ => p.Ys, (x, y) => x * y).Map2((x, z) => x + z, p.Zs).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(x => p.Ys.Select(y => x * y)).Zip(p.Zs, (x, z) => x + z).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(_ => p.Ys, (x, y) => x * y).Zip(p.Zs, (x, z) => x + z).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(x => p.Ys.AsValueEnumerable().Select(y => x * y)).Zip(p.Zs.AsValueEnumerable(), (x, z) => x + z).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(_ => p.Ys.AsValueEnumerable(), (x, y) => x * y).Zip(p.Zs.AsValueEnumerable(), (x, z) => x + z).Sum())
            .Add(Way.FSharp, p => Pipelines.zipAfterFlatMap(p.Xs, p.Ys, p.Zs))
            .Add(Way.Loop, p => ZipAfterFlatMapLoop(p.Xs, p.Ys, p.Zs)),

        Pipeline("flatMapTake", size => (Factors(5 * size).Xs, Factors(size).Ys, Count: size))
            .Add(Way.Fused, p => FlatMapTake(p.Xs, p.Ys, p.Count))
            .Add(Way.Seq, p => p.Xs.ToSeq().Collect(x => p.Ys.ToSeq().Map(y => x * y)).Truncate(p.Count).Sum())
            .Add(Way.Seq, p => p.Xs.ToSeq().SelectMany(_ => p.Ys, (x, y) => x * y).Truncate(p.Count).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(x => p.Ys.Select(y => x * y)).Take(p.Count).Sum())
            .Add(Way.Linq, p => p.Xs.SelectMany(_ => p.Ys, (x, y) => x * y).Take(p.Count).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(x => p.Ys.AsValueEnumerable().Select(y => x * y)).Take(p.Count).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().SelectMany(_ => p.Ys.AsValueEnumerable(), (x, y) => x * y).Take(p.Count).Sum())
            .Add(Way.FSharp, p => Pipelines.flatMapTake(p.Xs, p.Ys, p.Count))
            .Add(Way.Loop, p => FlatMapTakeLoop(p.Xs, p.Ys, p.Count)),
    ];

    private static (int[] Xs, int[] Ys) Factors(int size) => (Digits(size / 10), Digits(10, seed: 2));

    [Fuse]
    private static int Cart(int[] xs, int[] ys) => xs.SelectMany(x => ys.Select(y => x * y)).Sum();

    [Fuse]
    private static int FlatMapAfterZip(int[] xs, int[] ys) => xs.Zip(xs, (x, z) => x + z).SelectMany(x => ys.Select(y => x + y)).Sum();

    [Fuse]
    private static int ZipAfterFlatMap(int[] xs, int[] ys, int[] zs) => xs.SelectMany(x => ys.Select(y => x * y)).Zip(zs, (x, z) => x + z).Sum();

    [Fuse]
    private static int FlatMapTake(int[] xs, int[] ys, int count) => xs.SelectMany(x => ys.Select(y => x * y)).Take(count).Sum();

    private static int CartLoop(int[] xs, int[] ys)
    {
        int total = 0;
        foreach (int x in xs)
        {
            foreach (int y in ys)
            {
                total = checked(total + unchecked(x * y));
            }
        }

        return total;
    }

    private static int FlatMapAfterZipLoop(int[] xs, int[] ys)
    {
        int total = 0;
        foreach (int x in xs)
        {
            int twice = x + x;
            foreach (int y in ys)
            {
                total = checked(total + unchecked(twice + y));
            }
        }

        return total;
    }

    private static int ZipAfterFlatMapLoop(int[] xs, int[] ys, int[] zs)
    {
        int total = 0, at = 0;
        foreach (int x in xs)
        {
            foreach (int y in ys)
            {
                if ((uint)at >= (uint)zs.Length)
                {
                    return total;
                }

                total = checked(total + unchecked((x * y) + zs[at++]));
            }
        }

        return total;
    }

    private static int FlatMapTakeLoop(int[] xs, int[] ys, int count)
    {
        int total = 0;
        foreach (int x in xs)
        {
            foreach (int y in ys)
            {
                if (count-- <= 0)
                {
                    return total;
                }

                total = checked(total + unchecked(x * y));
            }
        }

        return total;
    }
}
