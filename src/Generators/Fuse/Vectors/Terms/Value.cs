namespace Functional.Generators.Fuse.Vectors;

/// <summary>What an expression is to a vector loop. A number or a <see langword="bool"/> is a <see cref="Term"/>.</summary>
internal abstract class Value;

/// <summary>A tuple. It is never built: its elements are values of their own.</summary>
internal sealed class TupleValue(params Value[] elements) : Value
{
    public IReadOnlyList<Value> Elements => elements;
}

/// <summary>The range variables of a query, by name.</summary>
internal sealed class QueryValue(ImmutableDictionary<string, Value> variables) : Value
{
    public ImmutableDictionary<string, Value> Variables => variables;
}

/// <summary>A variable that no item changes, such as a captured one or the item of an outer loop, as the method spells it.</summary>
internal sealed class Uniform(string text, string name) : Value
{
    public string Text => text;

    public string Name => name;
}
