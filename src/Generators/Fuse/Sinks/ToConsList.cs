using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record ToConsList(Step Upstream) : Sink(Upstream)
{
    public override void Write(Loop loop)
    {
        var list = loop.Local($"{Spelling.Services}.ConsListBuilder<{Spelling.Of(Upstream.ItemType)}>", "list", "default");
        Upstream.Push(loop, Consuming([list], item => loop.Line($"{list}.Add({item});")));
        loop.Line($"return {list}.ToConsList();");
    }
}
