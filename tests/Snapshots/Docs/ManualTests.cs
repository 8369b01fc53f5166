using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Functional.Snapshots.Docs;

public sealed class ManualTests
{
    private const string DiagnosticsPage = "docs/diagnostics.md";

    // For the README's snapshot test.
    private static readonly MetadataReference[] TestLibraries =
        [.. new[] { typeof(FactAttribute), typeof(Verifier), typeof(VerifySettings) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))];

    public static TheoryData<string> Pages => [.. Manual.Pages];

    public static TheoryData<string, int> Examples
    {
        get
        {
            var examples = new TheoryData<string, int>();
            foreach (var page in Manual.Pages)
            {
                for (int index = 0; index < Manual.Examples(Manual.Read(page)).Count(); index++)
                {
                    examples.Add(page, index);
                }
            }

            return examples;
        }
    }

    private static IEnumerable<DiagnosticDescriptor> Rules => Build.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).DistinctBy(rule => rule.Id);

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_just_the_diagnostics_that_its_fence_names(string page, int index)
    {
        var (code, expected) = Manual.Examples(Manual.Read(page)).ElementAt(index);
        bool isProgram = CSharpSyntaxTree.ParseText(code).GetCompilationUnitRoot().Members.Any(member => member is GlobalStatementSyntax);
        var build = new Build(code) { References = Build.DefaultReferences.AddRange(TestLibraries) };
        var result = (isProgram ? build with { Options = build.Options.WithOutputKind(OutputKind.ConsoleApplication) } : build).Run();

        // The SDK switches off CS1701, which every library built for an older framework gives.
        var actual = result.CompilerProblems.Where(problem => problem.Id != "CS1701").Concat(result.Reported).ToList();

        Assert.True(expected.Order().SequenceEqual(actual.Select(diagnostic => diagnostic.Id).Distinct().Order()), $"{code}\n{string.Join("\n", actual)}");
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page) => Assert.All(Manual.Links(page), link =>
    {
        var (file, anchor) = link.Split('#') is [var before, var after] ? (before, after) : (link, null);
        var target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file);

        Assert.True(Path.Exists(Path.Combine(Manual.Root, target)), link);
        Assert.True(anchor is null || Manual.Anchors(target).Contains(anchor), link);
    });

    [Fact]
    public void Every_diagnostic_links_to_its_own_section()
    {
        Assert.Equal(Rules.Select(rule => rule.Id.ToLowerInvariant()).Order(), Manual.Anchors(DiagnosticsPage).Where(anchor => anchor.StartsWith("fun", StringComparison.Ordinal)));
        Assert.All(Rules, rule => Assert.EndsWith($"{DiagnosticsPage}#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUri, StringComparison.Ordinal));
    }

    [Fact]
    public void The_README_lists_every_page() => Assert.Empty(Manual.Pages.Skip(1).Except(Manual.Links("README.md")));
}
