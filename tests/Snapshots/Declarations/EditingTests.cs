using Functional.Snapshots.Robustness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Snapshots.Declarations;

/// <summary>What <c>[Unfold]</c> and <c>[Curry]</c> do while the user types.</summary>
public class EditingTests
{
    [Theory]
    [InlineData("class Unrelated;", "class Unrelated { int _field; }", 0)]
    [InlineData("a + b;", "a - b;", 0)]
    [InlineData("[Curry] public", "// A comment\n\n[Curry] public", 0)]
    [InlineData("int n = 0", "int n = 1", 1)]
    [InlineData("Add(int a,", "Add(short a,", 1)]
    public void An_edit_rewrites_only_the_files_that_depend_on_it(string before, string after, int rewritten)
    {
        var build = new Build(Programs.Declarations, "class Unrelated;");
        var compilation = build.CreateCompilation();
        var driver = build.CreateDriver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.First(candidate => candidate.ToString().Contains(before, StringComparison.Ordinal));
        var edited = tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after, StringComparison.Ordinal)));

        var steps = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results[0].TrackedSteps;

        var models = steps["Unfold"].Concat(steps["Curry"]).SelectMany(step => step.Outputs).ToList();
        Assert.Equal(8, models.Count);
        Assert.Equal(rewritten, models.Count(model => model.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)));
    }

    [Fact]
    public void A_half_typed_body_keeps_its_generated_members() =>
        Assert.Single(new Build("partial class C { [Curry] int Add(int a, int b) { return a + ; } }").Run().Generated);

    [Theory]
    [InlineData("partial class C { [Curry] int F(int a, int b) => a; [Curry] int F(int a, int b) => a; }")]
    [InlineData("partial class C { [Curry] int F(int a, int b) => a; } partial struct C { [Curry] int F(int a, int b) => a; }")]
    [InlineData("partial class C { [Unfold, Unfold] (int, int) F(int a) => (a, a); }")]
    [InlineData("partial class C { [Curry] int F(int a, int a) => a; }")]
    [InlineData("partial class C { [Curry(Missing)] int F(int a, int b) => a; }")]
    [InlineData("partial class C { [Curry] int F(int a, int) => a; }")]
    public void A_broken_declaration_costs_only_its_own_output(string source) => Assert.Equal(2, new Build(source, Programs.IntactDeclarations).Run().Generated.Length);
}
