using System.Collections;

namespace Functional.Perf.Cases;

/// <summary>Makes sure that the ways of a benchmark compute the same thing.</summary>
internal static class Agreement
{
    // Libraries add floating-point numbers in different orders. Whole numbers must be equal.
    private const double Tolerance = 1e-9;

    public static void Check(IEnumerable<Case> cases)
    {
        foreach (var (benchmark, size) in cases.Select(one => (one.Benchmark, one.Size)).Distinct())
        {
            object[]? expected = null;
            foreach (var way in benchmark.Cases.Where(one => one.Size == size))
            {
                object[] actual = [.. Numbers(way.Prepare(size).Result())];
                expected ??= actual;
                if (actual.Length != expected.Length || !actual.Zip(expected, AreSame).All(same => same))
                {
                    throw new InvalidOperationException($"{way.Id} gives another result than the first way of its benchmark.");
                }
            }
        }
    }

    private static IEnumerable<object> Numbers(object result) => result switch
    {
        Deedle.Series<int, double> series => Numbers(series.Keys.Select(key => series.TryGet(key) is { HasValue: true } found ? found.Value : double.NaN)),
        Array2D<int> grid => Numbers(grid.ToSeq()),
        IEnumerable items => items.Cast<object>(),
        _ => [result],
    };

    private static bool AreSame(object left, object right) =>
        left.Equals(right) || ((left, right) is (double x, double y) && Math.Abs(x - y) <= Tolerance * Math.Abs(y));
}
