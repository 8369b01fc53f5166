using Functional.Generators.Attributes;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.TailRec;

/// <summary>Reports each recursive call of a <c>[TailRec]</c> method that would grow the stack.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TailRecAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [TailRecRules.NotATailCall];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.MethodDeclaration);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.ContainingSymbol is IMethodSymbol symbol
            && KnownAttribute.TailRec.IsOn(symbol)
            && TwinMethod.Read(KnownAttribute.TailRec, symbol, context.Node, context.SemanticModel, context.CancellationToken).Method is { } method)
        {
            foreach (var call in SelfCalls.In(method).Where(call => !SelfCalls.IsTail(call, method)))
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    TailRecRules.NotATailCall, call.Syntax.GetLocation(), symbol.Name, "work is left after it. Pass the running result as a parameter."));
            }
        }
    }
}
