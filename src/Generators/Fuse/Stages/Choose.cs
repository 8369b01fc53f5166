using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Choose(Step Upstream, Function Chooser) : Stage(Upstream, ((INamedTypeSymbol)Chooser.ResultType).TypeArguments[0])
{
    public override Effect Effect => Chooser.Effect;

    protected override void Write(Loop loop, Consumer next) => Upstream.Push(loop, new(Chooser.NameOf(0) ?? "item", item =>
    {
        var choice = Chooser.Apply(loop, "choice", item);
        loop.If($"{choice}.IsSome", () => next.Accept(loop.Local(ItemType, next.Name, $"{choice}.Value")));
    }));
}
