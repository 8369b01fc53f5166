using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record Last(Step Upstream, Missing Missing) : Sink(Upstream)
{
    public override void Write(Loop loop)
    {
        if (Upstream.SelfAndUpstream().Any(step => step is IndexedSource { IsBackwards: true }))
        {
            new First(Upstream, Missing).Write(loop);
            return;
        }

        var last = loop.Local(Upstream.ItemType, "last");
        var found = loop.Local("bool", "found", "false");
        Upstream.Push(loop, Consuming([last.Name, found], item =>
        {
            loop.Line($"{last} = {item};");
            loop.Line($"{found} = true;");
        }));
        loop.Line($"if (!{found}) {Missing.Statement(loop)}");
        loop.Line(Missing.Return(last.Name));
    }
}
