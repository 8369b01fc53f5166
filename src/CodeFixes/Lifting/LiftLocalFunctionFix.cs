using System.Composition;
using Functional.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Functional.CodeFixes.Lifting;

/// <summary>Moves a <c>[TailRec]</c> or <c>[Fuse]</c> local function into a private method, whose calls can be redirected.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LiftLocalFunctionFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [PlacementRules.NotAMethod.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await Fix(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var model = (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (root.FindToken(diagnostic.Location.SourceSpan.Start).Parent is LocalFunctionStatementSyntax function && LiftReader.Read(function, model) is not null)
            {
                var action = CodeAction.Create("Move the local function into a private method", cancellation => Fix(context.Document, [diagnostic], cancellation), nameof(LiftLocalFunctionFix));
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    // One at a time, because moving a function changes what the others capture and which names are free.
    private static async Task<Document> Fix(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var mark = new SyntaxAnnotation();
        var functions = diagnostics.Select(diagnostic => root.FindToken(diagnostic.Location.SourceSpan.Start).Parent).OfType<LocalFunctionStatementSyntax>();
        document = document.WithSyntaxRoot(root.ReplaceNodes(functions, (_, function) => function.WithAdditionalAnnotations(mark)));
        while (true)
        {
            var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
            root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
            if (root.GetAnnotatedNodes(mark).OfType<LocalFunctionStatementSyntax>().Select(function => LiftReader.Read(function, model)).FirstOrDefault(lift => lift is not null) is not { } next)
            {
                return document;
            }

            document = document.WithSyntaxRoot(LiftWriter.Apply(next, (CompilationUnitSyntax)root));
        }
    }
}
