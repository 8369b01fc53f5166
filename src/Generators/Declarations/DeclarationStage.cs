using Functional.Generators.Attributes;
using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.Declarations;

/// <summary>The first stage, which adds members beside a method. One check decides both what is reported and what is left out.</summary>
internal static class DeclarationStage
{
    /// <summary>Gives a file for each request without an obstacle. The models are tracked under the attribute's name.</summary>
    public static IncrementalValuesProvider<GeneratedFile> Files<TModel>(
        IncrementalGeneratorInitializationContext context,
        KnownAttribute attribute,
        Func<Request, DeclarationSite, Diagnostic?> check,
        Func<Request, DeclarationSite, TModel> read,
        Func<TModel, GeneratedFile> write)
        where TModel : class, IEquatable<TModel>
    {
        return context.SyntaxProvider.ForAttributeWithMetadataName(attribute.MetadataName, static (node, _) => node is MethodDeclarationSyntax, Read)
            .SelectMany(static (models, _) => models)
            .WithTrackingName(attribute.Name)
            .Select((model, _) => write(model));

        EquatableArray<TModel> Read(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
        {
            var site = new DeclarationSite((MethodDeclarationSyntax)target.TargetNode, target.SemanticModel);
            return new(Isolation.Try<TModel[]>(() =>
                [.. site.Requests(attribute, (IMethodSymbol)target.TargetSymbol).Where(request => check(request, site) is null).Select(request => read(request, site))]) ?? []);
        }
    }

    /// <summary>Reports the obstacle of each request.</summary>
    public static void Report(AnalysisContext context, KnownAttribute attribute, Func<Request, DeclarationSite, Diagnostic?> check) =>
        context.RegisterSyntaxNodeAction(
            node =>
            {
                if (node is { Node: MethodDeclarationSyntax { AttributeLists.Count: > 0 } syntax, ContainingSymbol: IMethodSymbol method } && attribute.IsOn(method))
                {
                    var site = new DeclarationSite(syntax, node.SemanticModel);
                    foreach (var obstacle in site.Requests(attribute, method).Select(request => check(request, site)).OfType<Diagnostic>())
                    {
                        node.ReportDiagnostic(obstacle);
                    }
                }
            },
            SyntaxKind.MethodDeclaration);
}
