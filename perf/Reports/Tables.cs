using Functional.Perf.BuildCost;
using Functional.Perf.Timing;

namespace Functional.Perf.Reports;

/// <summary>Writes Markdown tables, padded so that they also read well in a terminal.</summary>
internal static class Tables
{
    public static string Of(IEnumerable<Target> targets) => Table(
        ["Measure", "Figure", "Target", "Met", "Over"],
        targets.Select(target => new[]
        {
            target.What,
            (target.Unit == "×" ? Number(target.Figure) : $"{target.Figure:N0}") + target.Unit,
            $"{(target.IsMinimum ? "≥" : "≤")} {target.Limit}{target.Unit}",
            target.IsMet ? "yes" : "**no**",
            target.Where,
        }));

    /// <summary>The first way's time, and each other's as a multiple of it. Allocated bytes follow in brackets.</summary>
    public static string Of(IReadOnlyCollection<Row> rows)
    {
        string[] ways = [.. rows.SelectMany(row => row.Costs.Keys).Distinct()];
        List<string[]> lines = [.. rows.Select(row => (string[])[row.Benchmark.Name, $"{row.Size:N0}", .. ways.Select(way => Cell(row, way, ways[0]))])];
        if (rows.Count > 1)
        {
            lines.Add(["**Geometric mean**", "", "", .. ways.Skip(1).Select(way => Targets.MeanRatio(rows, way, ways[0]) is { } mean ? $"**{Number(mean)}×**" : "")]);
        }

        return Table(["Benchmark", "Items", .. ways], lines);
    }

    public static string Of(Builds builds) =>
        Table(["Project", "`dotnet build`", "Of which the compiler"], builds.All.Select(time => new[] { time.Name, Time(time.Whole * 1e9), Time(time.Compiler * 1e9) }));

    public static string Of(Edits edits) =>
        Table(["The generator alone", "Time"], [["Both stages, from nothing", Time(edits.FullRun * 1e9)], ["First stage, after one edit", Time(edits.OneEdit * 1e9)]]);

    /// <summary>About three significant digits.</summary>
    public static string Number(double value) => value.ToString(value >= 100 ? "N0" : value >= 10 ? "0.0" : value >= 0.2 ? "0.00" : "0.000");

    private static string Cell(Row row, string way, string first) => !row.Costs.TryGetValue(way, out var cost)
        ? ""
        : (way != first && row.Ratio(way, first) is { } ratio ? Number(ratio) + "×" : Time(cost.Nanoseconds)) + (cost.Bytes == 0 ? "" : $" ({Bytes(cost.Bytes)})");

    private static string Time(double nanoseconds) => nanoseconds switch
    {
        < 1e3 => Number(nanoseconds) + " ns",
        < 1e6 => Number(nanoseconds / 1e3) + " µs",
        < 1e9 => Number(nanoseconds / 1e6) + " ms",
        _ => Number(nanoseconds / 1e9) + " s",
    };

    private static string Bytes(long bytes) => bytes switch
    {
        < 1_000 => $"{bytes} B",
        < 1_000_000 => $"{bytes / 1e3:0.#} kB",
        _ => $"{bytes / 1e6:0.#} MB",
    };

    private static string Table(string[] header, IEnumerable<string[]> body)
    {
        string[][] lines = [header, .. body];
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        return string.Join("\n", lines.Skip(1).Prepend(rule).Prepend(header)
            .Select(line => $"| {string.Join(" | ", line.Select((cell, column) => cell.PadRight(widths[column])))} |"));
    }
}
