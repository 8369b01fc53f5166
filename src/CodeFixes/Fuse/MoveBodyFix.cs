using System.Composition;
using Functional.Generators.Attributes;
using Functional.Generators.Fuse;
using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Functional.CodeFixes.Fuse;

/// <summary>Moves a <c>[Fuse]</c> method's body into a private method, so that every caller reaches the fused code.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MoveBodyFix : CodeFixProvider
{
    private const string Title = "Move the body into a private [Fuse] method";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [FuseRules.OtherCallers.Id, FuseRules.UsedAsDelegate.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var declaration = diagnostic.AdditionalLocations is [var method, ..] ? method : diagnostic.Location;
            if (context.Document.Project.Solution.GetDocument(declaration.SourceTree) is { } document)
            {
                context.RegisterCodeFix(CodeAction.Create(Title, cancellation => MoveAsync(document, declaration, cancellation), Title), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> MoveAsync(Document document, Location declaration, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        if (root.FindNode(declaration.SourceSpan) is not MethodDeclarationSyntax method || method is { Body: null, ExpressionBody: null })
        {
            return document.Project.Solution;
        }

        var symbol = model.GetDeclaredSymbol(method, cancellation)!;
        var taken = new HashSet<string>(model.LookupSymbols(method.SpanStart).Select(other => other.Name));
        var name = Identifier(Names.Fresh(method.Identifier.ValueText + "Fused", taken));
        var moves = method.AttributeLists.SelectMany(list => list.Attributes).ToLookup(attribute =>
            model.GetTypeInfo(attribute, cancellation).Type is INamedTypeSymbol type && (KnownAttribute.Fuse.Matches(type) || KnownAttribute.TailRec.Matches(type)));
        return document.WithSyntaxRoot(root.ReplaceNode(method, [Front(method, symbol, name, moves[true]), Worker(method, symbol, name, moves[true], model)])).Project.Solution;
    }

    private static MethodDeclarationSyntax Front(MethodDeclarationSyntax method, IMethodSymbol symbol, SyntaxToken worker, IEnumerable<AttributeSyntax> moved)
    {
        var arguments = string.Join(", ", symbol.Parameters.Select(parameter => ParameterModel.From(parameter).Argument));
        var call = ParseExpression($"{worker.Text}{TypeParameters.Arguments(symbol.TypeParameters)}({arguments})");
        var lists = method.AttributeLists
            .Select(list => list.WithAttributes(SeparatedList(list.Attributes.Except(moved))))
            .Where(list => list.Attributes.Count > 0);
        var front = method.WithAttributeLists(List(lists))
            .WithModifiers(TokenList(method.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.AsyncKeyword))))
            .WithBody(null)
            .WithExpressionBody(null)
            .WithSemicolonToken(default)
            .WithoutTrailingTrivia();
        return front.WithExpressionBody(ArrowExpressionClause(symbol.RefKind == RefKind.None ? call : RefExpression(call)))
            .WithSemicolonToken(Token(SyntaxKind.SemicolonToken))
            .WithLeadingTrivia(method.GetLeadingTrivia())
            .WithTrailingTrivia(LineEnds.Of(method.SyntaxTree.GetRoot()))
            .WithAdditionalAnnotations(Formatter.Annotation);
    }

    private static MethodDeclarationSyntax Worker(MethodDeclarationSyntax method, IMethodSymbol symbol, SyntaxToken name, IEnumerable<AttributeSyntax> moved, SemanticModel model)
    {
        // [TailRec] moves too, so its recursion has to stay within the moved body.
        var selfCalls = method.DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Where(call => KnownAttribute.TailRec.IsOn(symbol)
                && model.GetSymbolInfo(call).Symbol is IMethodSymbol target && SymbolEqualityComparer.Default.Equals(TwinMethod.Definition(target), symbol))
            .Select(call => call.Expression.DescendantTokens().Last(token => token.ValueText == symbol.Name));
        var worker = method.ReplaceTokens(selfCalls, (token, _) => name.WithTriviaFrom(token));

        // An override inherits its constraints, which the private method has to spell out.
        if (symbol.IsOverride || !symbol.ExplicitInterfaceImplementations.IsEmpty)
        {
            var spelled = (MethodDeclarationSyntax)ParseMemberDeclaration($"void M(){TypeParameters.Constraints(symbol.TypeParameters)};")!;
            worker = worker.WithConstraintClauses(List(spelled.ConstraintClauses.Select(clause => clause.WithAdditionalAnnotations(Simplifier.Annotation))));
        }

        var kept = method.Modifiers.Where(modifier => modifier.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.ReadOnlyKeyword or SyntaxKind.UnsafeKeyword or SyntaxKind.AsyncKeyword);
        return worker.WithAttributeLists([AttributeList(SeparatedList(moved.Select(attribute => attribute.WithoutTrivia()))).WithTrailingTrivia(LineEnds.Of(method.SyntaxTree.GetRoot()))])
            .WithModifiers(TokenList(kept.Select(modifier => Token(modifier.Kind())).Prepend(Token(SyntaxKind.PrivateKeyword))))
            .WithReturnType(worker.ReturnType.WithoutLeadingTrivia())
            .WithExplicitInterfaceSpecifier(null)
            .WithIdentifier(name)
            .WithLeadingTrivia(LineEnds.Of(method.SyntaxTree.GetRoot()))
            .WithAdditionalAnnotations(Formatter.Annotation);
    }
}
