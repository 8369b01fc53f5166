using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record First(Step Upstream, Missing Missing) : Sink(Upstream)
{
    /// <summary>For the item at an index: the index, which finds nothing, without a pull, if it is negative.</summary>
    public Argument? Index { get; init; }

    public override void Write(Loop loop)
    {
        if (Index is { Constant: not >= 0 })
        {
            loop.Line($"if ({loop.ValueOf(Index)} < 0) {Missing.Statement(loop)}");
        }

        Upstream.Push(loop, Consuming([], item => loop.Line(Missing.Return(item.Name))));
        loop.Line(Missing.Statement(loop));
    }
}
