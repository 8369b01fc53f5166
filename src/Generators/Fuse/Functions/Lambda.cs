using Functional.Generators.Fuse.Loops;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Functions;

/// <summary>A lambda, or the expression of a query clause.</summary>
internal sealed record Lambda(ITypeSymbol ResultType, ImmutableArray<string> Parameters, UserCode Body) : Function(ResultType, Body.Effect)
{
    public override string? NameOf(int parameter) => parameter < Parameters.Length ? ReadableName(Parameters[parameter]) : null;

    public override string Call(Loop loop, params Item[] arguments)
    {
        Bind(loop, arguments);
        return Body.Inline(loop, ResultType);
    }

    public override string CallConverted(Loop loop, params Item[] arguments) =>
        Body.Operation is IConversionOperation { IsImplicit: true } ? Apply(loop, "result", arguments).Name : Call(loop, arguments);

    /// <summary>Whether a part of the body, outside any function in it, is just the first parameter.</summary>
    public bool IsParameter(IOperation code) => code is IParameterReferenceOperation reference && reference.Parameter.Name == Parameters[0];

    /// <summary>Makes the parameters stand for these items in all code that is written from the body.</summary>
    public void Bind(Loop loop, Item[] arguments)
    {
        var items = ByName(Parameters, arguments);
        foreach (var use in Body.Uses)
        {
            if (items.TryGetValue(use.Symbol.Name, out var item))
            {
                loop.Bindings[use.Key] = item;
            }
        }
    }

    public static string? ReadableName(string parameter) => SyntaxFacts.IsValidIdentifier(parameter) && parameter != "_" ? parameter : null;

    public static ImmutableDictionary<string, Item> ByName(ImmutableArray<string> parameters, Item[] arguments) =>
        parameters.Zip(arguments, (name, item) => item.RangeVariables ?? ImmutableDictionary<string, Item>.Empty.Add(name, item))
            .Aggregate(ImmutableDictionary<string, Item>.Empty, (all, next) => all.SetItems(next));
}
