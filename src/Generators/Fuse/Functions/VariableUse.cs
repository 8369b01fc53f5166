namespace Functional.Generators.Fuse.Functions;

/// <summary>A mention, in a piece of code, of a local, parameter, range variable or local function from outside it.</summary>
internal sealed record VariableUse(IdentifierNameSyntax Identifier, ISymbol Symbol, ITypeSymbol? Type)
{
    /// <summary>Where the variable is declared, which identifies it however often its lambda has been bound.</summary>
    public int Key => Symbol.Locations[0].SourceSpan.Start;

    /// <summary>Whether it is a variable, and not a constant or a function.</summary>
    public bool HoldsValue => Symbol is not (IMethodSymbol or ILocalSymbol { IsConst: true });
}
