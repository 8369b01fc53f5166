using System.Composition;
using Functional.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Functional.CodeFixes;

/// <summary>Makes the nested types that an interceptor must name visible in their assembly.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakeInternalFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [PlacementRules.HiddenType.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => diagnostic.AdditionalLocations.Count > 0))
        {
            var action = CodeAction.Create("Make the nested type internal", cancellation => Fix(context.Document.Project.Solution, diagnostic, cancellation), nameof(MakeInternalFix));
            context.RegisterCodeFix(action, diagnostic);
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> Fix(Solution original, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var solution = original;
        foreach (var inFile in diagnostic.AdditionalLocations.GroupBy(location => location.SourceTree))
        {
            if (original.GetDocument(inFile.Key) is { } document and not SourceGeneratedDocument
                && await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is { } root)
            {
                var types = inFile.Select(location => root.FindNode(location.SourceSpan)).OfType<MemberDeclarationSyntax>();
                solution = solution.WithDocumentSyntaxRoot(document.Id, root.ReplaceNodes(types, (_, type) => MakeInternal(type)));
            }
        }

        return solution;
    }

    // A protected type stays visible to derived types in other assemblies.
    private static MemberDeclarationSyntax MakeInternal(MemberDeclarationSyntax type)
    {
        SyntaxKind[] access = type.Modifiers.Any(SyntaxKind.ProtectedKeyword) && !type.Modifiers.Any(SyntaxKind.PrivateKeyword)
            ? [SyntaxKind.ProtectedKeyword, SyntaxKind.InternalKeyword]
            : [SyntaxKind.InternalKeyword];
        return Modifiers.Set(type, [.. access.Select(Modifiers.Keyword), .. type.Modifiers.Where(modifier => !SyntaxFacts.IsAccessibilityModifier(modifier.Kind()))]);
    }
}
