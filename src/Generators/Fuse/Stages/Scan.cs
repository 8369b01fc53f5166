using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

/// <summary>Gives the seed, and then the state after each item.</summary>
internal sealed record Scan(Step Upstream, Function Folder, Argument Seed) : Stage(Upstream, Seed.Type)
{
    public override Effect Effect => Folder.Effect;

    protected override void Write(Loop loop, Consumer next)
    {
        if (!next.IsRepeatable)
        {
            loop.Relay(this, next);
            return;
        }

        var state = loop.Local(ItemType, Folder.NameOf(0) ?? "state", loop.ValueOf(Seed));
        next.Accept(state);
        Upstream.Push(loop, new(Folder.NameOf(1) ?? "item", item =>
        {
            loop.Line($"{state} = {Folder.Call(loop, state, item)};");
            next.Accept(state);
        }));
    }
}
