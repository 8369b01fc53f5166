using System.Collections.Immutable;
using Functional.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Snapshots.Harness;

/// <summary>A user's project, set up as the package sets it up. <see cref="Run"/> builds it.</summary>
internal sealed record Build(params string[] Sources)
{
    public static readonly ImmutableArray<MetadataReference> DefaultReferences =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Prelude).Assembly.Location),
    ];

    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(FunctionalGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>The usings of a console project, ours, and a log in which programs record their side effects.</summary>
    private const string Support = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Functional;
        global using static Functional.Prelude;

        internal static class Log
        {
            public static readonly List<string> Lines = [];

            public static T Note<T>(T value)
            {
                Lines.Add(FormattableString.Invariant($"{value}"));
                return value;
            }
        }
        """;

    public string AssemblyName { get; init; } = "App";

    public CSharpParseOptions ParseOptions { get; init; } =
        new CSharpParseOptions(LanguageVersion.CSharp14).WithFeatures([new("InterceptorsNamespaces", "Functional.Generated;App")]);

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, allowUnsafe: true, warningLevel: 9999, concurrentBuild: false);

    public ImmutableArray<MetadataReference> References { get; init; } = DefaultReferences;

    /// <summary>Generators that run beside ours.</summary>
    public ImmutableArray<IIncrementalGenerator> OtherGenerators { get; init; } = [];

    public Build Optimized() => this with { Options = Options.WithOptimizationLevel(OptimizationLevel.Release) };

    /// <summary>The specification: the same text, line for line, without <c>[TailRec]</c> and <c>[Fuse]</c>.</summary>
    public Build WithoutTwins() => this with { Sources = [.. Sources.Select(AttributeEraser.EraseTwinAttributes)] };

    public CSharpCompilation CreateCompilation() => CSharpCompilation.Create(
        AssemblyName,
        Sources.Select((source, index) => Parse(source, index == 0 ? "Program.cs" : $"Source{index}.cs")).Append(Parse(Support, "Support.cs")),
        References,
        Options);

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        OtherGenerators.Prepend(new FunctionalGenerator()).Select(GeneratorExtensions.AsSourceGenerator),
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public BuildResult Run()
    {
        var driver = CreateDriver().RunGeneratorsAndUpdateCompilation(CreateCompilation(), out var output, out var diagnostics);
        return new BuildResult(driver, output, diagnostics);
    }

    private SyntaxTree Parse(string source, string path) => CSharpSyntaxTree.ParseText(source, ParseOptions, path, System.Text.Encoding.UTF8);
}
