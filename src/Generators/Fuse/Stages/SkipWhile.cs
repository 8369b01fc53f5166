using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record SkipWhile(Step Upstream, ItemFunction Predicate) : Stage(Upstream, Upstream.ItemType)
{
    public override Effect Effect => Predicate.Function.Effect;

    protected override void Write(Loop loop, Consumer next)
    {
        var arguments = Predicate.Begin(loop);
        var skipping = loop.Local("bool", "skipping", "true");
        Upstream.Push(loop, new(Predicate.ItemName ?? next.Name, item =>
        {
            loop.Block($"if ({skipping})", () => loop.Line($"{skipping} = {Predicate.Function.Call(loop, arguments(item))};"));
            loop.If($"!{skipping}", () => next.Accept(item));
        }));
    }
}
