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

    [Fact]
    public void Under_hot_reload_they_are_errors_of_the_compiler_at_the_users_lines()
    {
        var build = new Build(Source);

        build.CreateDriver().WithUpdatedAnalyzerConfigOptions(new Settings("HotReload")).RunGeneratorsAndUpdateCompilation(build.CreateCompilation(), out var output, out var diagnostics);

        Assert.Empty(diagnostics);
        Assert.Equal(
            ["Program.cs 1 FUN002", "Program.cs 6 FUN010", "Program.cs 10 FUN001", "Program.cs 11 FUN018"],
            output.GetParseDiagnostics().Select(error => (At: error.Location.GetMappedLineSpan(), Text: error.Location.SourceTree!.GetText().ToString(error.Location.SourceSpan)))
                .OrderBy(error => error.At.StartLinePosition).Select(error => $"{error.At.Path} {error.At.StartLinePosition.Line + 1} {error.Text.Split(':')[0]}"));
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
