using Functional.Generators.Attributes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.TailRec;

/// <summary>Reports each recursive call of a <c>[TailRec]</c> method that would grow the stack.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TailRecAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        TailRecRules.NotATailCall,
        TailRecRules.PendingCleanUp,
        TailRecRules.InsideFunction,
        TailRecRules.Overridable,
        TailRecRules.OtherTypeArguments,
        TailRecRules.RoundMemory,
        TailRecRules.OpenCycle,
        TailRecRules.NoRecursion,
        TailRecRules.NotConverted,
        TailRecRules.Unsupported,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var checks = new TailRecChecks(start.Compilation);
            start.RegisterSyntaxNodeAction(node => Check(node, checks), SyntaxKind.MethodDeclaration);

            // Only a build is sure to have the generator's latest output, and only a build runs this.
            start.RegisterCompilationEndAction(end => checks.CheckInterceptors().ForEach(end.ReportDiagnostic));
        });
    }

    private static void Check(SyntaxNodeAnalysisContext context, TailRecChecks checks)
    {
        if (context is { Node: not MethodDeclarationSyntax { Body: null, ExpressionBody: null }, ContainingSymbol: IMethodSymbol method } && KnownAttribute.TailRec.IsOn(method))
        {
            checks.Check(method).ForEach(context.ReportDiagnostic);
        }
    }
}
