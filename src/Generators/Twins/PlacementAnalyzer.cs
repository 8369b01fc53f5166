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

    /// <summary>Why no code can be generated for the attribute on this declaration.</summary>
    internal static Diagnostic? Obstacle(KnownAttribute attribute, IMethodSymbol method, SyntaxNode declaration, SemanticModel model, CancellationToken cancellation) =>
        attribute.MakesTwin ? TwinMethod.Read(attribute, method, declaration, model, cancellation).Obstacle : Placement.Obstacle(attribute, method, declaration);

    // This sees every attribute in the project, so it asks the symbol, whose attributes the compiler has bound already.
    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        var (model, cancellation) = (context.SemanticModel, context.CancellationToken);
        var declaration = context.Node.Parent?.Parent;
        var symbol = declaration switch
        {
            AnonymousFunctionExpressionSyntax => model.GetSymbolInfo(declaration, cancellation).Symbol,
            BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax => model.GetDeclaredSymbol(declaration, cancellation),
            _ => null,
        };
        if (symbol is IMethodSymbol method
            && method.GetAttributes().FirstOrDefault(applied => applied.ApplicationSyntaxReference is { } at && at.Span == context.Node.Span && at.SyntaxTree == model.SyntaxTree) is { } data
            && KnownAttribute.OfUsers.FirstOrDefault(known => known.Matches(data.AttributeClass)) is { } attribute
            && Obstacle(attribute, method, declaration!, model, cancellation) is { } obstacle)
        {
            context.ReportDiagnostic(obstacle);
        }
    }
}
