using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

/// <summary><c>ToSeq</c>, which hides what the source is from any LINQ operator after it.</summary>
internal sealed record AsSeq(Step Upstream) : Stage(Upstream, Upstream.ItemType)
{
    protected override void Write(Loop loop, Consumer next) => Upstream.Push(loop, next);
}
