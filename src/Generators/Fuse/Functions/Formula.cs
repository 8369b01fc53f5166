using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Functions;

/// <summary>A function that we spell ourselves: one that an operator implies, or a call of the user's delegate or method.</summary>
internal sealed record Formula(ITypeSymbol ResultType, Effect Effect, Func<Loop, Item[], string> Text) : Function(ResultType, Effect)
{
    /// <summary>Whether it makes a tuple of its arguments.</summary>
    public bool IsPair { get; private init; }

    public static Formula Pair(ITypeSymbol type) => new(type, Effect.None, (_, items) => $"({items[0]}, {items[1]})") { IsPair = true };

    public static Formula Identity(ITypeSymbol type) => new(type, Effect.None, (_, items) => items[0].Name);

    public static Formula Cast(ITypeSymbol type, Effect effect) => new(type, effect, (_, items) => $"({Spelling.Of(type)})(object){items[0]}");

    public override string Call(Loop loop, params Item[] arguments) => Text(loop, arguments);
}
