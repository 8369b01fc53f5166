using System.Globalization;
using Functional.Generators.Attributes;
using Functional.Generators.TailRec;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators;

/// <summary>
/// Visual Studio's implicit builds, <c>RunAnalyzers=false</c> and hot reload skip analyzers, but not generators. The generator then
/// makes the checks that keep a <c>[TailRec]</c> method from building unconverted, on a compilation with its own output.
/// </summary>
internal static class SkippedAnalyzers
{
    private const string Property = "build_property.FunctionalAnalyzersSkipped";
    private const string HotReload = "HotReload";

    public static void Register(IncrementalGeneratorInitializationContext context, IEnumerable<IncrementalValuesProvider<GeneratedFile>> outputs)
    {
        var skipped = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => options.GlobalOptions.TryGetValue(Property, out var value) ? value : null);
        var uses = TwinStage.CollectAll(context, KnownAttribute.OfUsers.Select(attribute => context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute.MetadataName, static (_, _) => true, (target, _) => new Use(attribute, target.TargetNode))));

        var findings = uses.Combine(skipped).Combine(TwinStage.CollectAll(context, outputs)).Combine(context.CompilationProvider).SelectMany(static (input, cancellation) =>
            input is ((({ IsEmpty: false } found, ("true" or HotReload) and var reason), var files), var compilation)
                ? [new Findings(Check(found, files, compilation, cancellation), compilation, reason == HotReload)]
                : ImmutableArray<Findings>.Empty);
        context.RegisterImplementationSourceOutput(findings, Report);
    }

    private static void Report(SourceProductionContext output, Findings findings)
    {
        var (diagnostics, compilation, isHotReload) = findings;
        if (!isHotReload)
        {
            // The compiler applies #pragma and the project's severities to these, as it does to an analyzer's.
            diagnostics.ToList().ForEach(output.ReportDiagnostic);
            return;
        }

        // Hot reload shows a generator's errors but applies the edit all the same. Only an error of the compiler stops it.
        List<string> errors =
        [
            .. from diagnostic in CompilationWithAnalyzers.GetEffectiveDiagnostics(diagnostics, compilation)
               where diagnostic is { Severity: DiagnosticSeverity.Error, IsSuppressed: false }
               let place = diagnostic.Location.SourceTree!.GetRoot().FindToken(diagnostic.Location.SourceSpan.Start)
               select $"{LineMap.Origin(place)}#error {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}",
        ];
        if (errors.Count > 0)
        {
            output.AddSource("Functional.Errors.g.cs", LineMap.Render(string.Join("\n", errors)));
        }
    }

    private static ImmutableArray<Diagnostic> Check(ImmutableArray<Use> uses, ImmutableArray<GeneratedFile> files, Compilation compilation, CancellationToken cancellation)
    {
        var options = (CSharpParseOptions)uses[0].Declaration.SyntaxTree.Options;
        compilation = compilation.AddSyntaxTrees(files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.HintName, cancellationToken: cancellation)));
        var (models, tailRec) = (new SemanticModels(compilation), new TailRecChecks(compilation));
        var found = new List<Diagnostic>();
        foreach (var (attribute, declaration) in uses)
        {
            var model = models[declaration.SyntaxTree];
            if ((model.GetDeclaredSymbol(declaration, cancellation) ?? model.GetSymbolInfo(declaration, cancellation).Symbol) is IMethodSymbol method)
            {
                found.AddRange(PlacementAnalyzer.Obstacle(attribute, method, declaration, model, cancellation) is { } obstacle
                    ? [obstacle]
                    : attribute == KnownAttribute.TailRec ? [.. tailRec.Check(method), .. tailRec.CheckUnboundCalls(method)] : Array.Empty<Diagnostic>());
            }
        }

        return [.. found, .. tailRec.CheckInterceptors()];
    }

    private sealed record Findings(ImmutableArray<Diagnostic> Diagnostics, Compilation Compilation, bool IsHotReload);

    private sealed record Use(KnownAttribute Attribute, SyntaxNode Declaration);
}
