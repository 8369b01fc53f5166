using System.Xml.Linq;
using Functional.Perf.Cases;
using Functional.Perf.Timing;

namespace Functional.Perf.Reports;

/// <summary>Draws each way's mean time on the pipelines as a bar.</summary>
internal static class Chart
{
    private const int Width = 720;
    private const int BarsLeft = 170;
    private const int LongestBar = 470;
    private const int BarsTop = 66;
    private const int LineHeight = 30;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly (string Way, string Label)[] Labels =
    [
        (Way.Fused, "[Fuse]"), (Way.Loop, "Best scalar loop"), (Way.Seq, "Seq, not fused"), (Way.ZLinq, "ZLinq"), (Way.Linq, "System.Linq"), (Way.FSharp, "F# Seq"),
    ];

    public static string Draw(IReadOnlyList<Row> allRows)
    {
        var rows = Targets.LargePipelines(allRows);
        var bars = Labels.Select(bar => (bar.Way, bar.Label, Time: Targets.MeanRatio(rows, bar.Way, Way.Fused)!.Value)).OrderBy(bar => bar.Time).ToList();
        int height = BarsTop + (bars.Count * LineHeight) + 10;
        var svg = Element("svg", ("viewBox", $"0 0 {Width} {height}"), ("width", Width), ("font-family", "sans-serif"), ("font-size", 14), ("fill", "#1f2328"));
        svg.Add(
            Element("rect", ("width", Width), ("height", height), ("rx", 6), ("fill", "#ffffff")),
            Text("Time relative to [Fuse]: shorter is faster", 16, 26, ("font-weight", "bold")),
            Text($"Geometric mean of {rows.DistinctBy(row => row.Benchmark).Count()} pipelines at 1,000 and 1,000,000 items", 16, 46, ("fill", "#59636e")));
        foreach (var (index, bar) in bars.Index())
        {
            int top = BarsTop + (index * LineHeight), length = Math.Max(1, (int)Math.Round(LongestBar * bar.Time / bars[^1].Time));
            svg.Add(
                Text(bar.Label, BarsLeft - 10, top + 15, ("text-anchor", "end")),
                Element("rect", ("x", BarsLeft), ("y", top), ("width", length), ("height", 20), ("fill", bar.Way is Way.Fused or Way.Seq ? "#0969da" : "#8c959f")),
                Text(Tables.Number(bar.Time) + "×", BarsLeft + length + 8, top + 15));
        }

        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static XElement Element(string name, params IEnumerable<(string Name, object Value)> attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Text(string text, int x, int y, params (string, object)[] attributes)
    {
        var element = Element("text", [("x", x), ("y", y), .. attributes]);
        element.Value = text;
        return element;
    }
}
