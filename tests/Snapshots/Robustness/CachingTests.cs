using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Snapshots.Robustness;

/// <summary>Which twins and interceptors an edit makes the generator write again.</summary>
public sealed class CachingTests
{
    private const string Caller = "static class Caller { public static int Use() => Intact.Above([1], 0); }";
    private const string Unrelated = "class Unrelated;";

    [Theory]
    [InlineData(Unrelated, "class Unrelated { public int Field; }")]
    [InlineData(Unrelated, "class Unrelated { public int Above(int x) => Above(x); }")]
    [InlineData("Above([1], 0)", "Above([2], 0)", "Source2.cs")]
    [InlineData("a % b", "a - b", "Intact.Gcd", "Source1.cs")]
    [InlineData("xs.Count(x => x > floor)", "xs.Count(x => x < floor)", "Intact.Above", "Source1.cs")]
    [InlineData("x * x", "x + x", "Numbers.Squares", "Program.cs")]
    public void An_edit_writes_again_only_what_depends_on_it(string before, string after, params string[] expected)
    {
        var build = new Build(Programs.Twins, Programs.Intact, Caller, Unrelated);
        var compilation = build.CreateCompilation();
        var driver = build.CreateDriver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.Single(candidate => candidate.ToString().Contains(before, StringComparison.Ordinal));
        var edited = tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after, StringComparison.Ordinal)));

        var result = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results[0];

        int written = result.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached);
        var earlier = driver.GetRunResult().Results[0].GeneratedSources.Select(file => file.SourceText).ToHashSet();
        Assert.Equal(expected.Length, written);
        Assert.Equal(expected, result.GeneratedSources.Where(file => !earlier.Contains(file.SourceText)).Select(file => string.Join('.', file.HintName.Split('.')[..2])));
    }

    [Fact]
    public void A_project_without_the_attributes_gets_only_their_declarations() => Assert.Empty(new Build(Unrelated).Run().AssertClean().Generated);
}
