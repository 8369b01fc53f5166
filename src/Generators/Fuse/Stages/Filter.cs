using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Filter(Step Upstream, ItemFunction Predicate) : Stage(Upstream, Upstream.ItemType)
{
    /// <summary>Where the filter is a LINQ sink's predicate: what that sink asks of its source.</summary>
    public Linq.Demand Asks { get; init; } = Linq.Demand.Pull;

    public override Effect Effect => Predicate.Function.Effect;

    protected override void Write(Loop loop, Consumer next)
    {
        var arguments = Predicate.Begin(loop, out var index);
        Upstream.Push(loop, next.Behind(
            new RouteStep.Filter(Predicate.Function, index),
            Predicate.ItemName ?? next.Name,
            item => loop.If(Predicate.Function.CallConverted(loop, arguments(item)), () => next.Accept(item))));
    }
}
