using Functional.Generators.Attributes;
using Functional.Generators.Declarations;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.Unfold;

/// <summary>Reports each <c>[Unfold]</c> for which nothing is generated.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnfoldAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [UnfoldRules.NotAStep, UnfoldRules.NoState, UnfoldRules.Parameter, .. UnfoldRules.Shared.All];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        DeclarationStage.Report(context, KnownAttribute.Unfold, UnfoldCheck.Obstacle);
    }
}
