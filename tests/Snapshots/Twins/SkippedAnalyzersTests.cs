using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Snapshots.Twins;

public class SkippedAnalyzersTests
{
    private const string Source = """
        class Closed { [TailRec] static int A(int n) => A(n - 1); }
        partial class C
        {
            [TailRec] static int Fine(int n) => n == 0 ? 0 : Fine(n - 1);
            [TailRec] static T Generic<T>(T x) => Generic(x);
            [TailRec] static int B(int n) => 1 + B(n - 1);
        #pragma warning disable FUN010
            [TailRec] static int Suppressed(int n) => 1 + Suppressed(n - 1);
        #pragma warning restore FUN010
            void M() { Local(); [TailRec] void Local() => Local(); }
            [TailRec] static int Unknown(int n) => Unknown(Other.Less(n));
            static int Unknown(string s) => 0;
        }
        """;

    [Theory]
    [InlineData("true", "FUN002 A", "FUN010 B(n - 1)", "FUN001 Local", "FUN018 Unknown(Other.Less(n))")]
    [InlineData("false")]
    public void The_generator_reports_the_errors_only_when_no_analyzer_will(string skipped, params string[] expected)
    {
        var build = new Build(Source);

        build.CreateDriver().WithUpdatedAnalyzerConfigOptions(new Settings(skipped)).RunGeneratorsAndUpdateCompilation(build.CreateCompilation(), out _, out var diagnostics);

        Assert.Equal(expected, diagnostics.Where(diagnostic => !diagnostic.IsSuppressed).Select(diagnostic => (diagnostic.Id, Span: diagnostic.Location.SourceSpan))
            .OrderBy(found => found.Span.Start).Select(found => $"{found.Id} {Source.Substring(found.Span.Start, found.Span.Length)}"));
    }

    private sealed class Settings(string skipped) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(skipped);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options(string skipped) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => (value = key == "build_property.FunctionalAnalyzersSkipped" ? skipped : null) is not null;
    }
}
