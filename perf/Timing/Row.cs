using Functional.Perf.Cases;

namespace Functional.Perf.Timing;

/// <summary>The cost of one call.</summary>
internal sealed record Cost(double Nanoseconds, long Bytes);

/// <summary>A benchmark at one size, with the cost of each way's fastest idiom. The first way is the one that the others are compared with.</summary>
internal sealed record Row(Benchmark Benchmark, int Size, OrderedDictionary<string, Cost> Costs)
{
    public string Label => $"{Benchmark.Name} at {Size:N0}";

    /// <summary>The time of one way over that of another, if both were timed.</summary>
    public double? Ratio(string way, string other) =>
        Costs.TryGetValue(way, out var cost) && Costs.TryGetValue(other, out var otherCost) ? cost.Nanoseconds / otherCost.Nanoseconds : null;
}
