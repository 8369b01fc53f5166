using Functional.Generators.Attributes;
using Functional.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.Twins;

/// <summary>Reports an attribute that stands where no code can be generated for it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PlacementAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        PlacementRules.NotAMethod,
        PlacementRules.NotPartial,
        PlacementRules.FileType,
        PlacementRules.HiddenType,
        PlacementRules.BodyCannotMove,
        PlacementRules.Setup,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        var model = context.SemanticModel;
        if (context.Node.Parent?.Parent is not { } declaration
            || model.GetTypeInfo(context.Node, context.CancellationToken).Type is not INamedTypeSymbol type
            || KnownAttribute.OfUsers.FirstOrDefault(known => known.Matches(type)) is not { } attribute
            || (model.GetDeclaredSymbol(declaration, context.CancellationToken) ?? model.GetSymbolInfo(declaration, context.CancellationToken).Symbol) is not IMethodSymbol method)
        {
            return;
        }

        var obstacle = attribute.MakesTwin
            ? TwinMethod.Read(attribute, method, declaration, model, context.CancellationToken).Obstacle
            : Placement.Obstacle(attribute, method, declaration);
        if (obstacle is not null)
        {
            context.ReportDiagnostic(obstacle);
        }
    }
}
