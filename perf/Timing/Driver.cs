using System.Diagnostics;
using Functional.Perf.Cases;

namespace Functional.Perf.Timing;

/// <summary>
/// Times the cases of a row in turns. A shared machine can halve its speed for seconds on end, so times that are to be
/// compared must come from the same moments.
/// </summary>
internal static class Driver
{
    private const int LeastRounds = 20;

    private static readonly TimeSpan TimePerCase = TimeSpan.FromSeconds(0.6);

    public static List<Row> Time(IEnumerable<Case> cases) => [.. cases.GroupBy(one => (one.Benchmark, one.Size)).Select(TimeRow)];

    private static Row TimeRow(IGrouping<(Benchmark Benchmark, int Size), Case> cases)
    {
        List<CaseProcess> processes = [];
        try
        {
            processes.AddRange(cases.Select(one => new CaseProcess(one)));
            var rounds = QuietestRounds(processes);
            var costs = processes.Select((process, index) => (process.Case.Way, Cost: new Cost(Median(rounds.Select(round => round[index])), process.Bytes))).ToList();
            var row = new Row(cases.Key.Benchmark, cases.Key.Size, new(costs.GroupBy(
                idiom => idiom.Way, idiom => idiom.Cost, (way, idioms) => KeyValuePair.Create(way, idioms.MinBy(cost => cost.Nanoseconds)!))));
            Console.WriteLine($"{row.Label}: {string.Join("; ", costs.Select(idiom => $"{idiom.Way} {idiom.Cost.Nanoseconds:0.#} ns"))}");
            return row;
        }
        finally
        {
            processes.ForEach(process => process.Dispose());
        }
    }

    /// <summary>The quarter of the rounds in which the cases, taken together, ran fastest.</summary>
    private static double[][] QuietestRounds(List<CaseProcess> processes)
    {
        List<double[]> rounds = [];
        var clock = Stopwatch.StartNew();
        while (rounds.Count < LeastRounds || clock.Elapsed < TimePerCase * processes.Count)
        {
            rounds.Add([.. processes.Select(process => process.Time())]);
        }

        return [.. rounds.OrderBy(round => round.Sum(Math.Log)).Take(rounds.Count / 4)];
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
