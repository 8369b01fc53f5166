using System.Diagnostics;
using Functional.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Functional.Perf.BuildCost;

/// <summary>The seconds that the generator takes on the large project: for all of it, and for its first stage after one edit.</summary>
internal sealed record Edits(double FullRun, double OneEdit)
{
    private const int Rounds = 4;
    private const int EditsPerRound = 5;

    private static readonly CSharpParseOptions Options =
        new CSharpParseOptions(LanguageVersion.CSharp14).WithFeatures([new("InterceptorsNamespaces", "Functional.Generated")]);

    public static Edits Time()
    {
        string[] files = [.. SampleProject.Files(Builds.LargeSize, annotated: true)];
        MetadataReference[] references = [.. Basic.Reference.Assemblies.Net100.References.All, MetadataReference.CreateFromFile(typeof(Prelude).Assembly.Location)];
        Compilation Compile() => CSharpCompilation.Create("App", files.Select(Parse), references, new(OutputKind.DynamicallyLinkedLibrary));

        var compilation = Compile();
        var editor = Driver(disabled: IncrementalGeneratorOutputKind.Implementation).RunGenerators(compilation);
        double fullRun = double.MaxValue, oneEdit = double.MaxValue;
        for (int round = 0; round < Rounds; round++)
        {
            GeneratorDriver build = Driver(disabled: IncrementalGeneratorOutputKind.None);
            fullRun = Math.Min(fullRun, Run(ref build, Compile()));
            for (int edit = 0; edit < EditsPerRound; edit++)
            {
                compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.First(), Parse(SampleProject.Edit(files[0], edit), 0));
                oneEdit = Math.Min(oneEdit, Run(ref editor, compilation));
            }
        }

        return new Edits(fullRun, oneEdit);
    }

    private static SyntaxTree Parse(string text, int index) => CSharpSyntaxTree.ParseText(text, Options, $"File{index}.cs");

    private static CSharpGeneratorDriver Driver(IncrementalGeneratorOutputKind disabled) =>
        CSharpGeneratorDriver.Create([new FunctionalGenerator().AsSourceGenerator()], parseOptions: Options, driverOptions: new(disabled));

    private static double Run(ref GeneratorDriver driver, Compilation compilation)
    {
        var clock = Stopwatch.StartNew();
        driver = driver.RunGenerators(compilation);
        double seconds = clock.Elapsed.TotalSeconds;
        return driver.GetRunResult().Results[0].Exception is { } exception ? throw new InvalidOperationException("The generator failed.", exception) : seconds;
    }
}
