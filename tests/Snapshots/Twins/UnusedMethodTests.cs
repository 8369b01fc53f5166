using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Snapshots.Twins;

public class UnusedMethodTests
{
    [Fact]
    public async Task A_method_whose_calls_bind_to_its_stand_in_is_not_unused()
    {
        var result = new Build("""
            static partial class E
            {
                extension(int[] xs)
                {
                    [TailRec] private T Down<T>(T x, int n) => n == 0 ? x : xs.Down(x, n - 1);
                    private T Unused<T>(T x) => x;
                }
            }
            """).Run().AssertClean();

        var reported = await result.Compilation.WithAnalyzers([.. Build.Analyzers, new EveryPrivateMethod()]).GetAnalyzerDiagnosticsAsync();

        Assert.Equal(["Unused"], reported.Select(diagnostic => diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)));
    }

#pragma warning disable RS1001, RS2008 // It stands for the SDK's analyzer in this test, and is never shipped.
    private sealed class EveryPrivateMethod : DiagnosticAnalyzer
    {
        private static readonly DiagnosticDescriptor Unused = new("IDE0051", "Unused", "{0}", "Style", DiagnosticSeverity.Warning, isEnabledByDefault: true);

        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Unused];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSymbolAction(Report, SymbolKind.Method);
        }

        private static void Report(SymbolAnalysisContext context)
        {
            if (context.Symbol is { DeclaredAccessibility: Accessibility.Private, ContainingType.IsExtension: true } method)
            {
                context.ReportDiagnostic(Diagnostic.Create(Unused, method.Locations[0], method.Name));
            }
        }
    }
#pragma warning restore RS1001, RS2008
}
