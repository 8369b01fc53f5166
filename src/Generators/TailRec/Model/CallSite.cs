namespace Functional.Generators.TailRec;

/// <summary>A place where a body runs another method, or takes it as a delegate.</summary>
/// <param name="Operation">The call. It is invalid if it uses what another generator declares.</param>
/// <param name="Target">The method as the call names it, with its type arguments.</param>
/// <param name="Callee">The one symbol that stands for the method.</param>
internal sealed record CallSite(IOperation Operation, IMethodSymbol Target, IMethodSymbol Callee)
{
    public SyntaxNode Syntax => Operation.Syntax;

    /// <summary>For a call that the compiler makes for a whole statement, that is the statement's head.</summary>
    public Location Location => (Syntax switch
    {
        CommonForEachStatementSyntax loop => loop.Expression,
        UsingStatementSyntax statement => (SyntaxNode?)statement.Declaration ?? statement.Expression!,
        _ => Syntax,
    }).GetLocation();

    public string Name => Callee.MethodKind switch
    {
        MethodKind.Constructor => Callee.ContainingType.Name,
        MethodKind.UserDefinedOperator or MethodKind.Conversion => Callee.ToDisplayString(new SymbolDisplayFormat()),
        _ => (Callee.AssociatedSymbol ?? Callee).Name,
    };
}
