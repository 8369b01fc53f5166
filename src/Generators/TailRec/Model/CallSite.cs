namespace Functional.Generators.TailRec;

/// <summary>A place where a body runs another method, or takes it as a delegate.</summary>
/// <param name="Operation">The call. It is invalid if it uses what another generator declares.</param>
/// <param name="Target">The method as the call names it, with its type arguments.</param>
/// <param name="Callee">The one symbol that stands for the method.</param>
internal sealed record CallSite(IOperation Operation, IMethodSymbol Target, IMethodSymbol Callee)
{
    public SyntaxNode Syntax => Operation.Syntax;

    public string Name => Callee.MethodKind == MethodKind.Constructor ? Callee.ContainingType.Name : (Callee.AssociatedSymbol ?? Callee).Name;
}
