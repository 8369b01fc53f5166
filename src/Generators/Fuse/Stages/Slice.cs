using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Stages;

/// <summary>A stage that skips or takes a number of items.</summary>
internal abstract record Slice(Step Upstream, Window Window) : Stage(Upstream, Upstream.ItemType)
{
    public override Effect Effect => Window.Shortfall is null ? Effect.None : Effect.Observes;

    /// <summary>The same slice of other items.</summary>
    public Slice Over(Step upstream) => this with { Upstream = upstream, ItemType = upstream.ItemType };

    /// <summary>The exception for a sequence that ended with <paramref name="left"/> items still to go.</summary>
    protected string Shortfall(Loop loop, string left)
    {
        var count = loop.ValueOf(Window.Count!);
        return Window.Shortfall!(count, $"{count} - {left}");
    }
}
