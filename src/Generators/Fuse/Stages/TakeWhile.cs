using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record TakeWhile(Step Upstream, ItemFunction Predicate) : Stage(Upstream, Upstream.ItemType)
{
    public override Effect Effect => Predicate.Function.Effect;

    protected override void Write(Loop loop, Consumer next)
    {
        var arguments = Predicate.Begin(loop, out var index);
        loop.Until("taken", taken => Upstream.Push(loop, next.Behind(new RouteStep.TakeWhile(Predicate.Function, index), Predicate.ItemName ?? next.Name, item =>
        {
            loop.Line($"if (!{Predicate.Function.Apply(loop, "holds", arguments(item))}) {loop.Jump(taken)}");
            next.Accept(item);
        })));
    }
}
