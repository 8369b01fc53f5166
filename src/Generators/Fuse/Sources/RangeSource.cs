using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary>Consecutive integers.</summary>
internal sealed record RangeSource(Argument First, Argument Count) : IndexedSource(Count.Type)
{
    protected override Run OpenWhole(Loop loop) =>
        new(this, loop.ValueOf(Count), index => First.Constant == 0 ? index : $"{loop.ValueOf(First)} + {index}");
}
