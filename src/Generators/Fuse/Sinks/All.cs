using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record All(Step Upstream, Function Predicate) : Sink(Upstream)
{
    public override Effect Effect => Predicate.Effect;

    public override void Write(Loop loop)
    {
        Upstream.Push(loop, Consuming([], item => loop.Line($"if (!{Predicate.Apply(loop, "holds", item)}) return false;"), Predicate.NameOf(0)) with { IsRepeatable = false });
        loop.Line("return true;");
    }
}
