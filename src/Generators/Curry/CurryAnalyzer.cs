using Functional.Generators.Attributes;
using Functional.Generators.Declarations;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Generators.Curry;

/// <summary>Reports each <c>[Curry]</c> for which nothing is generated.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CurryAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [CurryRules.TooFewParameters, CurryRules.Parameter, CurryRules.Result, .. CurryRules.Shared.All];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        DeclarationStage.Report(context, KnownAttribute.Curry, CurryCheck.Obstacle);
    }
}
