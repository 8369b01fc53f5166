using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace Functional.Snapshots.Harness;

/// <summary>What a build gives: generated files, diagnostics and an assembly.</summary>
internal sealed class BuildResult(GeneratorDriver driver, Compilation compilation, ImmutableArray<Diagnostic> generatorDiagnostics)
{
    private readonly Lazy<(EmitResult Result, byte[] Image)> _emitted = new(() =>
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        return (result, image.ToArray());
    });

    public GeneratorDriver Driver => driver;

    public Compilation Compilation => compilation;

    public byte[] Image => _emitted.Value.Image;

    /// <summary>Our files, less the attributes, which are the same in every project.</summary>
    public ImmutableArray<GeneratedSourceResult> Generated => [.. driver.GetRunResult().Results[0].GeneratedSources.Where(source => !IsFixed(source))];

    public string GeneratedText => string.Join("\n", Generated.Select(source => $"// {source.HintName}\n{source.SourceText}"));

    /// <summary>The compiler's and the generators' warnings and errors.</summary>
    public IEnumerable<Diagnostic> CompilerProblems => generatorDiagnostics.Concat(_emitted.Value.Result.Diagnostics).Where(IsProblem);

    /// <summary>What our analyzers report, notes included, in the order of the source.</summary>
    public ImmutableArray<Diagnostic> Reported => field.IsDefault
        ? field = [.. compilation.WithAnalyzers(Build.Analyzers).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult().OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)]
        : field;

    /// <summary>Each of <see cref="Reported"/> as its ID and the text that it underlines: <c>FUN002 Sum</c>.</summary>
    public string[] Underlined =>
        [.. Reported.Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan)}")];

    /// <summary>Fails on a warning or an error of the compiler. Our analyzers may still report.</summary>
    public BuildResult AssertCompiles() => AssertNone(CompilerProblems);

    /// <summary>Fails on any warning or error.</summary>
    public BuildResult AssertClean() => AssertNone(CompilerProblems.Concat(Reported.Where(IsProblem)));

    public Assembly Load()
    {
        AssertCompiles();
        return new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Image));
    }

    /// <summary>Runs <c>Probe.Run()</c>.</summary>
    public Outcome Execute(int stackBytes = Outcome.LargeStack) => Outcome.Of(Load(), stackBytes: stackBytes);

    /// <summary>Checks that the build is clean, then compares the generated files with the test's snapshots.</summary>
    public Task Snapshot([System.Runtime.CompilerServices.CallerFilePath] string testFile = "") =>
        Verify(AssertClean().Driver, sourceFile: testFile).UseDirectory("Verified").IgnoreGeneratedResult(IsFixed);

    private static bool IsFixed(GeneratedSourceResult source) =>
        source.HintName is "Functional.Attributes.g.cs" or "Microsoft.CodeAnalysis.EmbeddedAttribute.cs";

    private static bool IsProblem(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning;

    private BuildResult AssertNone(IEnumerable<Diagnostic> problems)
    {
        if (string.Join("\n", problems.Take(10)) is { Length: > 0 } list)
        {
            Assert.Fail($"{list}\n\n{GeneratedText}");
        }

        return this;
    }
}
