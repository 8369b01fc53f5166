using Functional.Perf.BuildCost;
using Functional.Perf.Cases;
using Functional.Perf.Timing;

namespace Functional.Perf.Reports;

/// <summary>What the project aims for. A target whose cases were not timed is left out.</summary>
internal static class Targets
{
    public static IEnumerable<Target> Of(IReadOnlyList<Row> rows)
    {
        Row[] In(Group group) => [.. rows.Where(row => row.Benchmark.Group == group)];
        var (pipelines, large, recursion) = (In(Group.Pipelines), LargePipelines(rows), In(Group.TailRec));
        Target?[] targets =
        [
            Mean("Fused: speed over ZLinq", large, Way.Fused, Way.ZLinq, 4),
            Mean("Fused: speed over LINQ", large, Way.Fused, Way.Linq, 8),
            Mean("Fused: speed over F#'s Seq", large, Way.Fused, Way.FSharp, 15),
            Mean("Fused: speed over the best loop", large, Way.Fused, Way.Loop, 1.5),
            Slowest("Fused: time against the best loop", pipelines, Way.Fused, [Way.Loop], 1.15),
            Slowest("Fused: time against the best peer", pipelines, Way.Fused, [Way.Linq, Way.ZLinq, Way.FSharp], 1.15),
            Slowest("Fused `[Unfold]`: time against the loop", pipelines.Where(row => row.Benchmark.Name == "fibonacci"), Way.Fused, [Way.Loop], 1.1),
            Slowest("Fused capture: time against the loop", pipelines.Where(row => row.Benchmark.Name == "capturingFilter"), Way.Fused, [Way.Loop], 1.1),
            Bytes("Fused: bytes beyond the result", pipelines, Way.Fused),
            Mean("`Seq`: speed over ZLinq", large, Way.Seq, Way.ZLinq, 1),
            Slowest("`Seq`: time against LINQ, from 1,000 items", large, Way.Seq, [Way.Linq], 1),
            Slowest("`[TailRec]`: time of self-recursion against the loop", recursion.Where(row => row.Benchmark.Name != Recursion.Mutual), Way.Ours, [Way.Loop], 1.05),
            Slowest("`[TailRec]`: time against F#", recursion, Way.Ours, [Way.FSharp], 1.05),
            Bytes("`[TailRec]`: bytes", recursion, Way.Ours),
            Slowest("`ConsList`: time against F#'s list", In(Group.ConsList), Way.Ours, [Way.FSharp], 1.1),
            Slowest("`Option` and `Result`: time against the best peer", In(Group.Chains), Way.Ours, [Way.FSharp, Way.LanguageExt], 1),
            Slowest("The same with `[Fuse]`", In(Group.Chains), Way.Fused, [Way.FSharp, Way.LanguageExt], 1),
            LeastSpeed("`Array2D`: speed over F#'s", In(Group.Array2D), Way.FSharp, 1.5),
            LeastSpeed("Expanding statistics: speed over Deedle", In(Group.Expanding), Way.Deedle, 5),
        ];
        return targets.OfType<Target>();
    }

    public static IEnumerable<Target> Of(Builds builds) =>
    [
        new($"Debug build of {Builds.LargeSize:N0} annotated methods: time against inert attributes", builds.Large.Whole / builds.Inert.Whole, 3, IsMinimum: false),
        new("The same optimised, with vector loops", builds.Optimized.Whole / builds.OptimizedInert.Whole, 3, IsMinimum: false),

        // Linear growth gives 10, and a fifth on top allows for noise in the small difference.
        new(
            $"Compiler time that {Builds.LargeSize:N0} methods add, against {Builds.SmallSize:N0}",
            (builds.Large.Compiler - builds.Empty.Compiler) / (builds.Small.Compiler - builds.Empty.Compiler),
            12,
            IsMinimum: false),
        new("Build without attributes: time against no generator", builds.Unused.Whole / builds.Absent.Whole, 1.05, IsMinimum: false),
    ];

    public static IEnumerable<Target> Of(Edits edits) =>
        [new("First stage after one edit: time against a full run", edits.OneEdit / edits.FullRun, 0.1, IsMinimum: false)];

    /// <summary>The rows that the geometric means cover.</summary>
    public static Row[] LargePipelines(IEnumerable<Row> rows) => [.. rows.Where(row => row is { Benchmark.Group: Group.Pipelines, Size: >= 1_000 })];

    /// <summary>The geometric mean of one way's time over another's.</summary>
    public static double? MeanRatio(IEnumerable<Row> rows, string way, string other) =>
        rows.Select(row => row.Ratio(way, other)).OfType<double>().ToArray() is [_, ..] ratios ? Math.Exp(ratios.Average(Math.Log)) : null;

    private static Target? Mean(string what, Row[] rows, string way, string peer, double limit) =>
        MeanRatio(rows, peer, way) is { } mean ? new(what, mean, limit, IsMinimum: true, Where: "geometric mean") : null;

    private static Target? Slowest(string what, IEnumerable<Row> rows, string way, string[] peers, double limit) =>
        Worst(what, rows, row => peers.Max(peer => row.Ratio(way, peer)), limit, isMinimum: false);

    private static Target? LeastSpeed(string what, Row[] rows, string peer, double limit) => Worst(what, rows, row => row.Ratio(peer, Way.Ours), limit, isMinimum: true);

    // The loop allocates the result and nothing else.
    private static Target? Bytes(string what, Row[] rows, string way) =>
        Worst(what, rows, row => row.Costs.GetValueOrDefault(way)?.Bytes - row.Costs.GetValueOrDefault(Way.Loop)?.Bytes, 0, isMinimum: false) is { } target
            ? target with { Unit = " B", Where = target.IsMet ? "every case" : target.Where }
            : null;

    private static Target? Worst(string what, IEnumerable<Row> rows, Func<Row, double?> figure, double limit, bool isMinimum) =>
        rows.Where(row => figure(row) is not null).MaxBy(row => isMinimum ? -figure(row) : figure(row)) is { } worst
            ? new(what, figure(worst)!.Value, limit, isMinimum, Where: "worst: " + worst.Label)
            : null;
}
