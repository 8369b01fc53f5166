using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>The single item. <paramref name="TooMany"/> is the statement for a second one.</summary>
internal sealed record Only(Step Upstream, Missing Missing, string TooMany) : Sink(Upstream)
{
    public override void Write(Loop loop)
    {
        var only = loop.Local(Upstream.ItemType, "only");
        var found = loop.Local("bool", "found", "false");
        Upstream.Push(loop, Consuming([only.Name, found], item =>
        {
            loop.Line($"if ({found}) {TooMany}");
            loop.Line($"{only} = {item};");
            loop.Line($"{found} = true;");
        }));
        loop.Line($"if (!{found}) {Missing.Statement(loop)}");
        loop.Line(Missing.Return(only.Name));
    }
}
