using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

/// <summary>One sequence and then another.</summary>
internal sealed record Concat(Step Upstream, Step Second, ITypeSymbol ItemType) : Stage(Upstream, ItemType)
{
    public override IEnumerable<Step> Inputs => [Upstream, Second];

    public override Step WithInputs(Func<Step, Step> change) => this with { Upstream = change(Upstream), Second = change(Second) };

    protected override void Write(Loop loop, Consumer next)
    {
        if (!next.IsRepeatable)
        {
            loop.Relay(this, next);
            return;
        }

        var part = next with { Reserve = null };
        loop.Closing(() => Upstream.Push(loop, part));
        Second.Push(loop, part);
    }
}
