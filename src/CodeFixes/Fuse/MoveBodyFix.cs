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
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var declaration = diagnostic.AdditionalLocations is [var first, ..] ? first : diagnostic.Location;
            if (context.Document.Project.Solution.GetDocument(declaration.SourceTree) is { } document
                && await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is { } model
                && (await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false)).FindNode(declaration.SourceSpan) is MethodDeclarationSyntax method
                && CanMove(method, model))
            {
                context.RegisterCodeFix(CodeAction.Create(Title, cancellation => Task.FromResult(Move(document, method, model, cancellation)), Title), diagnostic);
            }
        }
    }

    private static bool CanMove(MethodDeclarationSyntax method, SemanticModel model) =>
        ((SyntaxNode?)method.Body ?? method.ExpressionBody) is { } body
        && !method.Modifiers.Any(SyntaxKind.PartialKeyword)
        && Moving.Directives(method).All(directive => body.Span.Contains(directive.Span))
        && !Moving.SplitsDirectives(body)
        && !Moving.PassesCallerName(method, model)
        && (model.GetDeclaredSymbol(method) is not { } symbol || !KnownAttribute.TailRec.IsOn(symbol) || KeepsItsRecursion(method, symbol, model));

    // [TailRec] moves too. Calls that come back through an override or another method would still reach the old name.
    private static bool KeepsItsRecursion(MethodDeclarationSyntax method, IMethodSymbol symbol, SemanticModel model) =>
        !(symbol is { IsSealed: false, ContainingType.IsSealed: false } and ({ IsVirtual: true } or { IsOverride: true }))
        && method.DescendantNodes().OfType<InvocationExpressionSyntax>().Select(call => Callee(call, model))
            .All(callee => callee is null || !KnownAttribute.TailRec.IsOn(callee) || SymbolEqualityComparer.Default.Equals(callee, symbol));

    private static IMethodSymbol? Callee(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call).Symbol is IMethodSymbol target ? TwinMethod.Declared(target) : null;

    private static Solution Move(Document document, MethodDeclarationSyntax method, SemanticModel model, CancellationToken cancellation)
    {
        var root = model.SyntaxTree.GetRoot(cancellation);
        var symbol = model.GetDeclaredSymbol(method, cancellation)!;
        var taken = new HashSet<string>(model.LookupSymbols(method.SpanStart).Select(other => other.Name));
        var name = Identifier(Names.Fresh(method.Identifier.ValueText + "Fused", taken));
        var moves = method.AttributeLists.SelectMany(list => list.Attributes).ToLookup(attribute =>
            model.GetTypeInfo(attribute, cancellation).Type is INamedTypeSymbol type && (KnownAttribute.Fuse.Matches(type) || KnownAttribute.TailRec.Matches(type)));
        return document.WithSyntaxRoot(root.ReplaceNode(method, [Front(method, symbol, name, moves[true]), Worker(method, symbol, name, moves[true], model)])).Project.Solution;
    }

    private static MethodDeclarationSyntax Front(MethodDeclarationSyntax method, IMethodSymbol symbol, SyntaxToken worker, IEnumerable<AttributeSyntax> moved)
    {
        // Inside an extension block, a plain name means the static method that also takes the block's type arguments and receiver.
        var block = symbol.ContainingType.IsExtension ? symbol.ContainingType : null;
        var parameters = !symbol.IsStatic && block?.ExtensionParameter is { } receiver ? symbol.Parameters.Insert(0, receiver) : symbol.Parameters;
        var arguments = string.Join(", ", parameters.Select(parameter => ParameterModel.From(parameter).Argument));
        var call = ParseExpression($"{worker.Text}{TypeParameters.Arguments([.. block?.TypeParameters ?? [], .. symbol.TypeParameters])}({arguments})");

        // Only an iterator can take this one.
        var tokens = symbol.Parameters.SelectMany(parameter => parameter.GetAttributes()).Where(attribute => attribute.AttributeClass?.Name == "EnumeratorCancellationAttribute")
            .Select(attribute => attribute.ApplicationSyntaxReference!.GetSyntax()).Select(attribute => attribute.Parent is AttributeListSyntax { Attributes.Count: 1 } list ? list : attribute);
        var lists = method.AttributeLists
            .Select(list => list.WithAttributes(SeparatedList(list.Attributes.Except(moved))))
            .Where(list => list.Attributes.Count > 0);
        var front = method.WithAttributeLists(List(lists))
            .WithParameterList(method.ParameterList.RemoveNodes(tokens, SyntaxRemoveOptions.KeepLeadingTrivia)!)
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
        var selfCalls = method.DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Where(call => KnownAttribute.TailRec.IsOn(symbol) && SymbolEqualityComparer.Default.Equals(Callee(call, model), symbol))
            .Select(call => call.Expression.DescendantTokens().Last(token => token.ValueText == symbol.Name));
        var worker = method.ReplaceTokens(selfCalls, (token, _) => name.WithTriviaFrom(token));

        // An override inherits its constraints, which the private method has to spell out.
        if (symbol.IsOverride || !symbol.ExplicitInterfaceImplementations.IsEmpty)
        {
            var spelled = (MethodDeclarationSyntax)ParseMemberDeclaration($"void M(){TypeParameters.Constraints(symbol.TypeParameters)};")!;
            worker = worker.WithConstraintClauses(List(spelled.ConstraintClauses.Select(clause => clause.WithAdditionalAnnotations(Simplifier.Annotation))));
        }

        var kept = method.Modifiers.Where(modifier => modifier.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.ReadOnlyKeyword or SyntaxKind.UnsafeKeyword or SyntaxKind.AsyncKeyword);
        var shared = method.AttributeLists.SelectMany(list => list.Attributes.Where(attribute => ConcernsBody(model.GetTypeInfo(attribute).Type))
            .Select(attribute => AttributeList(list.Target, [attribute.WithoutTrivia()])));
        var lists = shared.Prepend(AttributeList(SeparatedList(moved.Select(attribute => attribute.WithoutTrivia()))));
        return worker.WithAttributeLists(List(lists.Select(list => list.WithTrailingTrivia(LineEnds.Of(method.SyntaxTree.GetRoot())))))
            .WithModifiers(TokenList(kept.Select(modifier => Token(modifier.Kind())).Prepend(Token(SyntaxKind.PrivateKeyword))))
            .WithReturnType(worker.ReturnType.WithoutLeadingTrivia())
            .WithExplicitInterfaceSpecifier(null)
            .WithIdentifier(name)
            .WithLeadingTrivia(LineEnds.Of(method.SyntaxTree.GetRoot()))
            .WithAdditionalAnnotations(Formatter.Annotation);
    }

    // These say what the body may do, or what it promises to the method that now calls it.
    private static bool ConcernsBody(ITypeSymbol? attribute) =>
        (attribute?.ContainingNamespace?.ToDisplayString(), attribute?.Name) is ("System.Diagnostics.CodeAnalysis" or "System.Runtime.Versioning", _)
            or (_, "ObsoleteAttribute" or "SkipLocalsInitAttribute" or "AsyncMethodBuilderAttribute");
}
