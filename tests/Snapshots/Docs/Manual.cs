using System.Text.RegularExpressions;

namespace Functional.Snapshots.Docs;

/// <summary>The README and the pages under <c>docs</c>, by their path from the root of the checkout.</summary>
internal static partial class Manual
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order().Prepend("README.md");

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    /// <summary>Each C# block, with the diagnostics that its fence says it gives.</summary>
    public static IEnumerable<(string Code, string[] Diagnostics)> Examples(string text) =>
        Example().Matches(text).Select(match => (match.Groups["code"].Value, match.Groups["ids"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    /// <summary>The anchor of each heading, as GitHub makes it.</summary>
    public static IEnumerable<string> Anchors(string page) =>
        Heading().Matches(Read(page)).Select(match => NotInAnchors().Replace(match.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-'));

    public static IEnumerable<string> Links(string page) => Link().Matches(Code().Replace(Read(page), "")).Select(match => match.Groups[1].Value);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Functional.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);

    [GeneratedRegex(@"^```(?:csharp|cs)\b(?<ids>.*)\n(?<code>[\s\S]*?)^```", RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchors();

    [GeneratedRegex(@"```[\s\S]*?```|`[^`\n]*`")]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\(([^):]+)\)")]
    private static partial Regex Link();
}
