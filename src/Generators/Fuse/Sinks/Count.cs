using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>Its variable is the count.</summary>
internal sealed record Count(Step Upstream, ITypeSymbol Type) : Sink(Upstream)
{
    public override void Write(Loop loop)
    {
        if (Simplifier.UnderMaps(Upstream) is { HasExactCount: true } source && Upstream.SelfAndUpstream().All(step => step == source || step.Effect == Effect.None))
        {
            loop.Line($"return {source.OpenRun(loop).Count};");
            return;
        }

        var count = loop.Local(Type, "count", "0");
        Upstream.Push(loop, Consuming([count.Name], _ => loop.Line($"{count} = checked({count} + 1);")));
        loop.Line($"return {count};");
    }
}
