using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Chains;

/// <summary>What the last call of a chain gives for a value, and for <c>None</c> or an error.</summary>
internal static class ChainEnds
{
    private const string Prelude = "global::Functional.Prelude";

    public static bool Has(string name) => name is "Match" or "Iterate" or "Exists" or "ForAll" or "DefaultWith" or "OrElseWith" or "MapError" or "ToResultWith";

    /// <summary>The outcomes of a call that <see cref="Has"/> names, which returns <paramref name="type"/>.</summary>
    public static (Function Present, Function? Absent) Of(string name, ITypeSymbol type, List<Function> functions) => name switch
    {
        "Match" => (functions[0], functions[1]),
        "Iterate" => (functions[0], null),
        "Exists" => (functions[0], Constant(type, "false")),
        "ForAll" => (functions[0], Constant(type, "true")),
        "DefaultWith" => (Formula.Identity(type), functions[0]),
        "OrElseWith" => (Success(type), functions[0]),
        _ => (Success(type), Failure(type, functions[0])),
    };

    /// <summary>Puts the value into an option or a result of this type.</summary>
    public static Formula Success(ITypeSymbol type) => Making(type, IsResult(type) ? "Ok" : "Some", (_, items) => items[0].Name);

    /// <summary>Gives <c>None</c>, or the error: as it is, or as <paramref name="mapping"/> makes it.</summary>
    public static Formula Failure(ITypeSymbol type, Function? mapping = null) =>
        IsResult(type) ? Making(type, "Error", (loop, items) => mapping?.Call(loop, items) ?? items[0].Name) : Constant(type, "default");

    public static bool IsResult(ITypeSymbol type) => type is INamedTypeSymbol { Arity: 2 };

    private static Formula Constant(ITypeSymbol type, string text) => new(type, Effect.None, (_, _) => text);

    private static Formula Making(ITypeSymbol type, string method, Func<Loop, Item[], string> content) => new(type, Effect.Any, (loop, items) =>
        $"{Prelude}.{method}<{string.Join(", ", ((INamedTypeSymbol)type).TypeArguments.Select(Spelling.Of))}>({content(loop, items)})");
}
