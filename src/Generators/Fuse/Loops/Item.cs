namespace Functional.Generators.Fuse.Loops;

/// <summary>The variable that holds the current item.</summary>
internal sealed record Item(string Name, ITypeSymbol Type)
{
    /// <summary>In a query with several range variables, there is no one item: each has its own variable.</summary>
    public ImmutableDictionary<string, Item>? RangeVariables { get; init; }

    /// <summary>For an item straight from an indexed source, the expression that reads it there.</summary>
    public string? Place { get; init; }

    public override string ToString() => Name;
}
