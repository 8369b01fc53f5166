using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Functions;

/// <summary>Knows where a method uses and changes its variables.</summary>
internal sealed class MethodVariables(MethodDeclarationSyntax method, SemanticModel model)
{
    private readonly ILookup<string, IdentifierNameSyntax> _identifiers =
        method.DescendantNodes().OfType<IdentifierNameSyntax>().ToLookup(identifier => identifier.Identifier.ValueText);

    private readonly Dictionary<int, (bool Ever, bool OutOfTurn)> _changes = [];

    public SemanticModel Model => model;

    /// <summary>The uses of what is declared outside the code.</summary>
    public ImmutableArray<VariableUse> FreeIn(SyntaxNode code) =>
    [
        .. from identifier in code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
           let symbol = Declared(identifier)
           where symbol is not null && !code.Span.Contains(symbol.Locations[0].SourceSpan)
           select new VariableUse(identifier, symbol, symbol switch
           {
               ILocalSymbol local => local.Type,
               IParameterSymbol parameter => parameter.Type,
               _ => model.GetTypeInfo(identifier).Type,
           }),
    ];

    /// <summary>Whether the variable is ever changed after its declaration.</summary>
    public bool IsChanged(ISymbol variable) => Changes(variable).Ever;

    /// <summary>Whether nothing can change the variable during a call: no lambda or local function writes it, and it has no alias.</summary>
    public bool IsSteady(ISymbol variable) => IsOwn(variable) && !Changes(variable).OutOfTurn;

    /// <summary>Whether a function that is called at once, with <paramref name="code"/> as its body, can take a copy of the variable.</summary>
    public bool CanPassByValue(VariableUse use, SyntaxNode code) =>
        use is { HoldsValue: true, Type: { } type } && Spelling.CanName(type) && IsSteady(use.Symbol)
        && !(IsChanged(use.Symbol) && use.Identifier.AncestorsAndSelf().TakeWhile(code.Contains).Any(IsFunction));

    public static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax;

    // A primary constructor's parameter is a field in all but name.
    private bool IsOwn(ISymbol symbol) =>
        symbol.Locations is [{ IsInSource: true } location, ..] && location.SourceTree == method.SyntaxTree
        && (method.Span.Contains(location.SourceSpan) || symbol.ContainingSymbol is INamedTypeSymbol { IsExtension: true });

    private ISymbol? Declared(IdentifierNameSyntax identifier)
    {
        if (identifier.Parent is NameColonSyntax or NameEqualsSyntax || (identifier.Parent is MemberAccessExpressionSyntax access && access.Name == identifier))
        {
            return null;
        }

        var symbol = model.GetSymbolInfo(identifier).Symbol;
        return symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction } && IsOwn(symbol) ? symbol : null;
    }

    private (bool Ever, bool OutOfTurn) Changes(ISymbol variable)
    {
        var declaration = variable.Locations[0].SourceSpan;
        if (_changes.TryGetValue(declaration.Start, out var changes))
        {
            return changes;
        }

        foreach (var identifier in _identifiers[variable.Name])
        {
            if (Writes.Of(identifier, model) is not Write.None and var write && Declared(identifier)?.Locations[0].SourceSpan == declaration)
            {
                changes = (true, changes.OutOfTurn || write == Write.Alias || identifier.Ancestors().Any(node => IsFunction(node) && !node.Span.Contains(declaration)));
            }
        }

        return _changes[declaration.Start] = changes;
    }
}
