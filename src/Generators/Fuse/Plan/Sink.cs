using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Plan;

/// <summary>The end of a pipeline: the call, or the <c>foreach</c>, that consumes its items.</summary>
internal abstract record Sink(Step Upstream)
{
    /// <summary>What LINQ's operator of this name asks of its source.</summary>
    public Demand Asks { get; init; } = Demand.Pull;

    public virtual Effect Effect => Effect.None;

    /// <summary>Whether there may be more than one item. Otherwise the call of its function would be much of the cost.</summary>
    public virtual bool IsLoop => true;

    /// <summary>Writes the loop and the <c>return</c> of its result.</summary>
    public abstract void Write(Loop loop);

    /// <summary>A consumer whose code is short and whose state lies in <paramref name="variables"/>.</summary>
    protected Consumer Consuming(string[] variables, Action<Item> accept, string? name = null) =>
        new(name ?? "item", accept) { IsRepeatable = true, Route = new Route(this, [.. variables], []) };
}
