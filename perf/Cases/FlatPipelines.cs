using Functional.Perf.FSharp;
using ZLinq;
using static Functional.Perf.Cases.Suite;

namespace Functional.Perf.Cases;

/// <summary>The stream-fusion benchmarks of Kiselyov et al. (POPL 2017) that have one loop.</summary>
internal static partial class FlatPipelines
{
    public static Benchmark[] All() =>
    [
        Pipeline("sum", Digits)
            .Add(Way.Fused, xs => Sum(xs))
            .Add(Way.Seq, xs => xs.ToSeq().Sum())
            .Add(Way.Linq, xs => xs.Sum())
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Sum())
            .Add(Way.FSharp, xs => Pipelines.sum(xs))
            .Add(Way.Loop, xs => SumLoop(xs)),

        Pipeline("sumOfSquares", Digits)
            .Add(Way.Fused, xs => SumOfSquares(xs))
            .Add(Way.Seq, xs => xs.ToSeq().SumBy(x => x * x))
            .Add(Way.Linq, xs => xs.Sum(x => x * x))
            .Add(Way.Linq, xs => xs.Select(x => x * x).Sum())
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Sum(x => x * x))
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Select(x => x * x).Sum())
            .Add(Way.FSharp, xs => Pipelines.sumOfSquares(xs))
            .Add(Way.Loop, xs => SumOfSquaresLoop(xs)),

        Pipeline("sumOfSquaresEven", Digits)
            .Add(Way.Fused, xs => SumOfSquaresEven(xs))
            .Add(Way.Seq, xs => xs.ToSeq().Filter(x => x % 2 == 0).SumBy(x => x * x))
            .Add(Way.Linq, xs => xs.Where(x => x % 2 == 0).Sum(x => x * x))
            .Add(Way.Linq, xs => xs.Where(x => x % 2 == 0).Select(x => x * x).Sum())
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Where(x => x % 2 == 0).Sum(x => x * x))
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable().Where(x => x % 2 == 0).Select(x => x * x).Sum())
            .Add(Way.FSharp, xs => Pipelines.sumOfSquaresEven(xs))
            .Add(Way.Loop, xs => SumOfSquaresEvenLoop(xs))
            .Add(Way.Loop, xs => SumOfSquaresEvenMaskLoop(xs)),

        Pipeline("maps", size => Array.ConvertAll(Digits(size), x => (long)x))
            .Add(Way.Fused, xs => Maps(xs))
            .Add(Way.Seq, xs => xs.ToSeq()
                .Map(x => x * 1).Map(x => x * 2).Map(x => x * 3).Map(x => x * 4).Map(x => x * 5).Map(x => x * 6).Map(x => x * 7).Sum())
            .Add(Way.Linq, xs => xs
                .Select(x => x * 1).Select(x => x * 2).Select(x => x * 3).Select(x => x * 4).Select(x => x * 5).Select(x => x * 6).Sum(x => x * 7))
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable()
                .Select(x => x * 1).Select(x => x * 2).Select(x => x * 3).Select(x => x * 4).Select(x => x * 5).Select(x => x * 6).Sum(x => x * 7))
            .Add(Way.FSharp, xs => Pipelines.maps(xs))
            .Add(Way.Loop, xs => MapsLoop(xs)),

        Pipeline("filters", Digits)
            .Add(Way.Fused, xs => Filters(xs))
            .Add(Way.Seq, xs => xs.ToSeq()
                .Filter(x => x > 1).Filter(x => x > 2).Filter(x => x > 3).Filter(x => x > 4).Filter(x => x > 5).Filter(x => x > 6).Filter(x => x > 7).Sum())
            .Add(Way.Linq, xs => xs
                .Where(x => x > 1).Where(x => x > 2).Where(x => x > 3).Where(x => x > 4).Where(x => x > 5).Where(x => x > 6).Where(x => x > 7).Sum())
            .Add(Way.ZLinq, xs => xs.AsValueEnumerable()
                .Where(x => x > 1).Where(x => x > 2).Where(x => x > 3).Where(x => x > 4).Where(x => x > 5).Where(x => x > 6).Where(x => x > 7).Sum())
            .Add(Way.FSharp, xs => Pipelines.filters(xs))
            .Add(Way.Loop, xs => FiltersLoop(xs))
            .Add(Way.Loop, xs => FiltersMaskLoop(xs)),

        Pipeline("dotProduct", size => (Xs: Digits(size), Ys: Digits(size, seed: 2)))
            .Add(Way.Fused, p => DotProduct(p.Xs, p.Ys))
            .Add(Way.Seq, p => p.Xs.ToSeq().Map2((x, y) => x * y, p.Ys).Sum())
            .Add(Way.Linq, p => p.Xs.Zip(p.Ys, (x, y) => x * y).Sum())
            .Add(Way.ZLinq, p => p.Xs.AsValueEnumerable().Zip(p.Ys.AsValueEnumerable(), (x, y) => x * y).Sum())
            .Add(Way.FSharp, p => Pipelines.dotProduct(p.Xs, p.Ys))
            .Add(Way.Loop, p => DotProductLoop(p.Xs, p.Ys)),
    ];

    [Fuse]
    private static int Sum(int[] xs) => xs.Sum();

    [Fuse]
    private static int SumOfSquares(int[] xs) => xs.Select(x => x * x).Sum();

    [Fuse]
    private static int SumOfSquaresEven(int[] xs) => xs.Where(x => x % 2 == 0).Select(x => x * x).Sum();

    [Fuse]
    private static long Maps(long[] xs) =>
        xs.Select(x => x * 1).Select(x => x * 2).Select(x => x * 3).Select(x => x * 4).Select(x => x * 5).Select(x => x * 6).Select(x => x * 7).Sum();

    [Fuse]
    private static int Filters(int[] xs) =>
        xs.Where(x => x > 1).Where(x => x > 2).Where(x => x > 3).Where(x => x > 4).Where(x => x > 5).Where(x => x > 6).Where(x => x > 7).Sum();

    [Fuse]
    private static int DotProduct(int[] xs, int[] ys) => xs.Zip(ys, (x, y) => x * y).Sum();

    private static int SumLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total = checked(total + x);
        }

        return total;
    }

    private static int SumOfSquaresLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total = checked(total + unchecked(x * x));
        }

        return total;
    }

    private static int SumOfSquaresEvenLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            if (x % 2 == 0)
            {
                total = checked(total + unchecked(x * x));
            }
        }

        return total;
    }

    private static int SumOfSquaresEvenMaskLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total = checked(total + unchecked((x * x) & ((x & 1) - 1)));
        }

        return total;
    }

    private static long MapsLoop(long[] xs)
    {
        long total = 0;
        foreach (long x in xs)
        {
            total = checked(total + unchecked(x * (2 * 3 * 4 * 5 * 6 * 7)));
        }

        return total;
    }

    private static int FiltersLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            if (x > 7)
            {
                total = checked(total + x);
            }
        }

        return total;
    }

    private static int FiltersMaskLoop(int[] xs)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total = checked(total + (x & Mask(x > 7)));
        }

        return total;
    }

    private static int DotProductLoop(int[] xs, int[] ys)
    {
        int total = 0;
        for (int i = 0; i < xs.Length && i < ys.Length; i++)
        {
            total = checked(total + unchecked(xs[i] * ys[i]));
        }

        return total;
    }
}
