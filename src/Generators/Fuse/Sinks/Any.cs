using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>Whether any item arrives, or with <paramref name="IsNegated"/> whether none does.</summary>
internal sealed record Any(Step Upstream, bool IsNegated = false) : Sink(Upstream)
{
    public override void Write(Loop loop)
    {
        Upstream.Push(loop, Consuming([], _ => loop.Line(IsNegated ? "return false;" : "return true;")));
        loop.Line(IsNegated ? "return true;" : "return false;");
    }
}
