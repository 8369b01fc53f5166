using Functional.Generators.Attributes;
using Functional.Generators.TailRec;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators;

/// <summary>
/// Visual Studio's implicit builds and <c>RunAnalyzers=false</c> skip analyzers, but not generators. The generator then
/// makes the checks that keep a <c>[TailRec]</c> method from building unconverted, on a compilation with its own output.
/// </summary>
internal static class SkippedAnalyzers
{
    private const string Property = "build_property.FunctionalAnalyzersSkipped";

    public static void Register(IncrementalGeneratorInitializationContext context, IEnumerable<IncrementalValuesProvider<GeneratedFile>> outputs)
    {
        var areSkipped = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue(Property, out var value) && string.Equals(value, "true", StringComparison.OrdinalIgnoreCase));
        var uses = TwinStage.CollectAll(context, KnownAttribute.OfUsers.Select(attribute => context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute.MetadataName, static (_, _) => true, (target, _) => new Use(attribute, target.TargetNode))));

        // The compiler applies #pragma and the project's severities to these, as it does to an analyzer's.
        var diagnostics = uses.Combine(areSkipped).Combine(TwinStage.CollectAll(context, outputs)).Combine(context.CompilationProvider).SelectMany(static (input, cancellation) =>
            input is ((({ IsEmpty: false } found, true), var files), var compilation) ? Check(found, files, compilation, cancellation) : []);
        context.RegisterImplementationSourceOutput(diagnostics, static (output, diagnostic) => output.ReportDiagnostic(diagnostic));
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

    private sealed record Use(KnownAttribute Attribute, SyntaxNode Declaration);
}
