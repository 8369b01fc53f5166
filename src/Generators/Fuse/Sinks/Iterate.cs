using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record Iterate(Step Upstream, ItemFunction Action) : Sink(Upstream)
{
    public override Effect Effect => Action.Function.Effect;

    public override void Write(Loop loop)
    {
        var arguments = Action.Begin(loop);
        Upstream.Push(loop, new(Action.ItemName ?? "item", item => loop.Line($"{Action.Function.Call(loop, arguments(item))};")));
    }
}
