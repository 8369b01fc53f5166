using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Environments;

namespace Functional.Perf.Reports;

/// <summary>Rewrites the parts of the performance page that stand between a pair of marks, and leaves its prose alone.</summary>
internal static partial class Page
{
    /// <summary>Replaces each part that <paramref name="parts"/> names.</summary>
    public static void Rewrite(string path, IReadOnlyDictionary<string, string> parts)
    {
        var page = File.ReadAllText(path);
        if (parts.Keys.Except(Part().Matches(page).Select(match => match.Groups[1].Value)).FirstOrDefault() is { } missing)
        {
            throw new InvalidOperationException($"{path} has no place for the part '{missing}'.");
        }

        File.WriteAllText(path, Part().Replace(page, match => parts.TryGetValue(match.Groups[1].Value, out var text)
            ? $"<!-- {match.Groups[1].Value} -->\n\n{text}\n\n<!-- end -->"
            : match.Value));
    }

    public static string Hardware() =>
        $"{HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName}, {Environment.ProcessorCount} cores, {RuntimeInformation.ProcessArchitecture}, "
        + $"{8 * Vector<byte>.Count}-bit `Vector<T>`; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}, workstation GC.";

    [GeneratedRegex(@"<!-- ([A-Z][\w ]*) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Part();
}
