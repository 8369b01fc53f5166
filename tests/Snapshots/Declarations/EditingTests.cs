using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Snapshots.Declarations;

/// <summary>What <c>[Unfold]</c> and <c>[Curry]</c> do while the user types.</summary>
public class EditingTests
{
    private const string Source = """
        namespace App;

        static partial class Numbers
        {
            [Unfold] public static (int, int) CountStep(int n = 0) => (n, n + 1);
            [Unfold("Halves")] static Option<(T, (T, int))> Halve<T>(T x, int left) where T : struct => left == 0 ? None : Some((x, (x, left - 1)));
            [Curry] public static int Add(int a, int b) => a + b;
            [Curry, Curry("Backwards", Reverse = true)] static void Put(List<string> lines, string line, int[] counts) { lines.Add(line); }
            extension<T>(T[] items) { [Curry] public T At(int a, int b) => items[a + b]; [Unfold] public (T, int) Walk(int at) => (items[at], at); }
            partial struct Point(int x) { [Curry] int Scale(int a, int b) => x * a * b; }
        }
        """;

    private const string Intact = "partial class Intact { [Curry] int Add(int a, int b) => a + b; [Unfold] (int, int) CountStep(int n) => (n, n); }";

    [Theory]
    [InlineData("class Unrelated;", "class Unrelated { int _field; }", 0)]
    [InlineData("a + b;", "a - b;", 0)]
    [InlineData("[Curry] public", "// A comment\n\n[Curry] public", 0)]
    [InlineData("int n = 0", "int n = 1", 1)]
    [InlineData("Add(int a,", "Add(short a,", 1)]
    public void An_edit_rewrites_only_the_files_that_depend_on_it(string before, string after, int rewritten)
    {
        var build = new Build(Source, "class Unrelated;");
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
    public void A_broken_declaration_costs_only_its_own_output(string source) => Assert.Equal(2, new Build(source, Intact).Run().Generated.Length);

    [Fact]
    public void Mangled_source_never_makes_the_generator_or_an_analyzer_throw()
    {
        var random = new Random(20);
        for (int round = 0; round < 80; round++)
        {
            int start = random.Next(Source.Length), from = random.Next(Source.Length - 30);
            var mangled = Source[..start] + Source[from..(from + (random.Next(2) * random.Next(30)))] + Source[Math.Min(Source.Length, start + random.Next(30))..];

            var result = new Build(mangled, Intact).Run();

            Assert.True(result.Generated.Count(file => file.HintName.StartsWith("Intact.", StringComparison.Ordinal)) == 2, mangled);
            Assert.True(result.Reported.All(diagnostic => diagnostic.Id != "AD0001"), $"{mangled}\n{string.Join("\n", result.Reported)}");
        }
    }
}
