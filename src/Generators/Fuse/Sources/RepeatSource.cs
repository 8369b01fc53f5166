using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary>One value, a number of times.</summary>
internal sealed record RepeatSource(Argument Value, Argument Count) : IndexedSource(Value.Type)
{
    protected override Run OpenWhole(Loop loop) => new(this, loop.ValueOf(Count), _ => loop.ValueOf(Value));
}
