using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.Twins;

/// <summary>
/// No call binds to a private method that has a <see cref="StandIn"/>. The stand-in mentions it with <c>nameof</c>, but that
/// does not count as a use of an extension block's member.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnusedMethodSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        [new("FUNS001", "IDE0051", "Calls to a generic [TailRec] method bind to a generated overload.")];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is MethodDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } declaration
                && context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken) is { } method
                && TwinMethod.Overloads(method).Any(overload => SymbolEqualityComparer.Default.Equals(StandIn.OriginalOf(overload), method)))
            {
                context.ReportSuppression(Suppression.Create(SupportedSuppressions[0], diagnostic));
            }
        }
    }
}
