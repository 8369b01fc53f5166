using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Pairwise(Step Upstream, ITypeSymbol ItemType) : Stage(Upstream, ItemType)
{
    protected override void Write(Loop loop, Consumer next)
    {
        var previous = loop.Local(Upstream.ItemType, "previous");
        var started = loop.Local("bool", "started", "false");
        Upstream.Push(loop, new("current", item =>
        {
            loop.If(started, () => next.Accept(loop.Local(ItemType, next.Name, $"({previous}, {item})")));
            loop.Line($"{previous} = {item};");
            loop.Line($"{started} = true;");
        }));
    }
}
