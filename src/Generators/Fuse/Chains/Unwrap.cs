using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Chains;

/// <summary>The start of a chain: the value of an option or a result, if it has one.</summary>
/// <param name="Carrier">The option or result.</param>
/// <param name="Error">For results, the variable that gets the error at which the chain stops.</param>
internal sealed record Unwrap(Argument Carrier, Argument? Error) : Step(ValueTypeOf(Carrier.Type))
{
    public static ITypeSymbol ValueTypeOf(ITypeSymbol carrier) => ((INamedTypeSymbol)carrier).TypeArguments[0];

    /// <summary>Writes code for the value of any option or result in this chain.</summary>
    public void IfPresent(Loop loop, Item carrier, string name, Action<Item> accept)
    {
        var value = new Item(loop.Fresh(name), ValueTypeOf(carrier.Type));
        loop.If($"{carrier}.TryGetValue(out var {value}{(Error is null ? "" : $", out {loop.ValueOf(Error)}")})", () => accept(value));
    }

    protected override void Write(Loop loop, Consumer next)
    {
        if (Error is not null)
        {
            loop.Hold(Error, loop.Local(Error.Type, Error.Name).Name);
        }

        IfPresent(loop, new Item(loop.ValueOf(Carrier), Carrier.Type), next.Name, next.Accept);
    }
}
