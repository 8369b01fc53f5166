using System.Collections.Immutable;
using Functional.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Functional.Snapshots.CodeFixes;

/// <summary>Applies a code fix as an editor does, in a workspace in which the generator runs.</summary>
internal static class Fixing
{
    /// <summary>The build after the fix for its first diagnostic, or for all, or null if none is offered.</summary>
    public static async Task<Build?> Apply(CodeFixProvider fix, Build build, bool all = false)
    {
        using var workspace = new AdhocWorkspace();
        var project = workspace.AddProject("App", LanguageNames.CSharp).WithParseOptions(build.ParseOptions).WithCompilationOptions(build.Options)
            .WithMetadataReferences(build.References).AddAnalyzerReference(new GeneratorReference());
        foreach (var tree in build.CreateCompilation().SyntaxTrees)
        {
            project = project.AddDocument(tree.FilePath, await tree.GetTextAsync(), filePath: tree.FilePath).Project;
        }

        var reported = await (await project.GetCompilationAsync())!.WithAnalyzers(Build.Analyzers).GetAnalyzerDiagnosticsAsync();
        List<Diagnostic> diagnostics = [.. reported.Where(diagnostic => fix.FixableDiagnosticIds.Contains(diagnostic.Id)).OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
        var document = project.GetDocument(diagnostics[0].Location.SourceTree)!;
        CodeAction? action = null;
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostics[0], (offered, _) => action = offered, default));
        if (action is not null && all)
        {
            var context = new FixAllContext(document, fix, FixAllScope.Project, action.EquivalenceKey, fix.FixableDiagnosticIds, new Known(diagnostics), default);
            action = await fix.GetFixAllProvider()!.GetFixAsync(context);
        }

        if (action is null)
        {
            return null;
        }

        var changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetProject(project.Id)!;
        var texts = await Task.WhenAll(changed.Documents.Take(build.Sources.Length).Select(file => file.GetTextAsync()));
        return build with { Sources = [.. texts.Select(text => text.ToString())] };
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new FunctionalGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(FunctionalGenerator).Assembly.Location;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;
    }

    private sealed class Known(List<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(diagnostics.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => diagnostic.Location.SourceTree!.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
