using System.Composition;
using Functional.Generators.Diagnostics;
using Functional.Generators.Signatures;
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
        var named = new List<INamedTypeSymbol>();
        foreach (var location in diagnostic.AdditionalLocations)
        {
            if (original.GetDocument(location.SourceTree) is { } declaring && await declaring.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
                && model.GetDeclaredSymbol((await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false)).FindNode(location.SourceSpan), cancellation) is INamedTypeSymbol type)
            {
                named.Add(type);
            }
        }

        foreach (var inFile in WithThoseTheyShow(named).SelectMany(type => type.Locations).Where(location => location.IsInSource).GroupBy(location => location.SourceTree))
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

    // A type cannot be more visible than its base class, or than the types in the signatures of its visible members.
    private static HashSet<INamedTypeSymbol> WithThoseTheyShow(List<INamedTypeSymbol> types)
    {
        var all = new HashSet<INamedTypeSymbol>(SymbolEqualityComparer.Default);
        for (var pending = new Stack<INamedTypeSymbol>(types); pending.Count > 0;)
        {
            if (pending.Pop() is var type && all.Add(type))
            {
                Shown(type).SelectMany(SignatureTypes.Parts).OfType<INamedTypeSymbol>().Select(part => part.OriginalDefinition)
                    .Where(part => part.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal).ToList().ForEach(pending.Push);
            }
        }

        return all;
    }

    private static IEnumerable<ITypeSymbol> Shown(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type =>
        [
            .. type.TypeKind == TypeKind.Interface ? type.Interfaces : type.BaseType is { } parent ? [parent] : [],
            .. type.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes),
            .. type.GetMembers().Where(member => member.DeclaredAccessibility != Accessibility.Private).SelectMany(Shown),
        ],
        IMethodSymbol method => SignatureTypes.Of(method),
        IFieldSymbol field => [field.Type],
        _ => [],
    };

    // A protected type stays visible to derived types in other assemblies.
    private static MemberDeclarationSyntax MakeInternal(MemberDeclarationSyntax type)
    {
        SyntaxKind[] access = type.Modifiers.Any(SyntaxKind.ProtectedKeyword) && !type.Modifiers.Any(SyntaxKind.PrivateKeyword)
            ? [SyntaxKind.ProtectedKeyword, SyntaxKind.InternalKeyword]
            : [SyntaxKind.InternalKeyword];
        return Modifiers.Set(type, [.. access.Select(Modifiers.Keyword), .. type.Modifiers.Where(modifier => !SyntaxFacts.IsAccessibilityModifier(modifier.Kind()))]);
    }
}
