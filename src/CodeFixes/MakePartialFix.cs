using System.Composition;
using Functional.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Functional.CodeFixes;

/// <summary>Adds <c>partial</c> to every type around an annotated method.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakePartialFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [PlacementRules.NotPartial.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await Fix(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var action = CodeAction.Create("Make the containing types partial", cancellation => Fix(context.Document, context.Diagnostics, cancellation), nameof(MakePartialFix));
        context.RegisterCodeFix(action, context.Diagnostics);
        return Task.CompletedTask;
    }

    internal static SyntaxNode MakeContainersPartial(SyntaxNode root, IEnumerable<SyntaxNode> members) => root.ReplaceNodes(
        members.SelectMany(member => member.Ancestors()).OfType<TypeDeclarationSyntax>()
            .Where(type => type is not ExtensionBlockDeclarationSyntax && !type.Modifiers.Any(SyntaxKind.PartialKeyword)).Distinct(),
        (_, type) => Modifiers.Set(type, [.. type.Modifiers, Modifiers.Keyword(SyntaxKind.PartialKeyword)]));

    private static async Task<Document> Fix(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        return document.WithSyntaxRoot(MakeContainersPartial(root, diagnostics.Select(diagnostic => root.FindNode(diagnostic.Location.SourceSpan))));
    }
}
