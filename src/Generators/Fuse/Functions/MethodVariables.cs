using Functional.Generators.Bodies;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Reading;

namespace Functional.Generators.Fuse.Functions;

/// <summary>Knows where a method uses and changes its variables.</summary>
internal sealed class MethodVariables(MethodDeclarationSyntax method, SemanticModel model)
{
    private readonly ILookup<string, IdentifierNameSyntax> _identifiers =
        method.DescendantNodes().OfType<IdentifierNameSyntax>().ToLookup(identifier => identifier.Identifier.ValueText);

    private readonly Dictionary<int, (bool Ever, bool OutOfTurn)> _changes = [];

    public SemanticModel Model => model;

    /// <summary>The method's <c>nameof</c> expressions, with their values. They are no use of a variable.</summary>
    public Dictionary<SyntaxNode, string> Nameofs => field ??= (
        from identifier in _identifiers["nameof"]
        where identifier.Parent is InvocationExpressionSyntax
        let name = model.GetConstantValue(identifier.Parent!).Value as string
        where name is not null
        select (Syntax: identifier.Parent!, Name: name)).ToDictionary(entry => entry.Syntax, entry => entry.Name);

    /// <summary>The uses of what is declared outside the code.</summary>
    public ImmutableArray<VariableUse> FreeIn(SyntaxNode code) =>
    [
        .. from identifier in code.DescendantNodesAndSelf(node => !Nameofs.ContainsKey(node)).OfType<IdentifierNameSyntax>()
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

    /// <summary>
    /// Whether nothing can change the variable during a call: no lambda or local function writes it, it has no alias, and
    /// the code that writes it cannot go on while a pipeline reads it, as it can around an <c>await</c> or in another thread.
    /// </summary>
    public bool IsSteady(ISymbol variable) => IsOwn(variable) && !Changes(variable).OutOfTurn;

    /// <summary>Whether a function that is called at once, with <paramref name="code"/> as its body, can take a copy of the variable.</summary>
    public bool CanPassByValue(VariableUse use, SyntaxNode code) =>
        use is { HoldsValue: true, Type: { } type } && Spelling.CanName(type) && IsSteady(use.Symbol)
        && !(IsChanged(use.Symbol) && use.Identifier.AncestorsAndSelf().TakeWhile(code.Contains).Any(IsFunction))
        && !MayBePartlyAssigned(use.Symbol);

    /// <summary>Every place that names the variable.</summary>
    public IEnumerable<IdentifierNameSyntax> Mentions(ISymbol variable) =>
        _identifiers[variable.Name].Where(identifier => Declared(identifier)?.Locations[0].SourceSpan == variable.Locations[0].SourceSpan);

    public static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax;

    // A primary constructor's parameter is a field in all but name.
    private bool IsOwn(ISymbol symbol) =>
        symbol.Locations is [{ IsInSource: true } location, ..] && location.SourceTree == method.SyntaxTree
        && (method.Span.Contains(location.SourceSpan) || symbol.ContainingSymbol is INamedTypeSymbol { IsExtension: true });

    private bool MayBePartlyAssigned(ISymbol variable) =>
        variable is ILocalSymbol { DeclaringSyntaxReferences: [var declaration] } local && Mutations.IsMutableStruct(local.Type)
        && declaration.GetSyntax() is VariableDeclaratorSyntax { Initializer: null }
        && Mentions(variable).Any(mention => mention.Parent is MemberAccessExpressionSyntax && Mutations.Of(mention, model) != Mutation.None);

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
        if (_changes.TryGetValue(declaration.Start, out var changes) || variable is IRangeVariableSymbol)
        {
            return changes;
        }

        foreach (var identifier in _identifiers[variable.Name])
        {
            if (Mutations.Of(identifier, model) is not Mutation.None and var write && Declared(identifier)?.Locations[0].SourceSpan == declaration)
            {
                changes = (true, changes.OutOfTurn || write == Mutation.Alias || FunctionsAround(identifier).Any());
            }
        }

        changes.OutOfTurn |= changes.Ever && _identifiers[variable.Name].Any(identifier =>
            FunctionsAround(identifier).Where(MayRunLater).Any() && Declared(identifier)?.Locations[0].SourceSpan == declaration);
        return _changes[declaration.Start] = changes;

        // The innermost function is a pipeline's own, or else holds no pipeline that reads the variable.
        bool MayRunLater(SyntaxNode function, int depth) =>
            function is AnonymousFunctionExpressionSyntax { AsyncKeyword.RawKind: not 0 } || (depth > 0 && !Consumers.RunsAtOnce(function, model));

        IEnumerable<SyntaxNode> FunctionsAround(SyntaxNode use) => use.Ancestors().Where(node => IsFunction(node) && !node.Span.Contains(declaration));
    }
}
