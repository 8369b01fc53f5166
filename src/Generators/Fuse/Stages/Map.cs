using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Map(Step Upstream, ItemFunction Function) : Stage(Upstream, Function.Function.ResultType)
{
    /// <summary>Whether it is the function of <c>Initialize</c>, which does not run for items that are passed over.</summary>
    public bool Initializes { get; init; }

    public override Effect Effect => Function.Function.Effect;

    public override bool HasExactCount => Upstream.HasExactCount;

    protected override void Write(Loop loop, Consumer next)
    {
        var arguments = Function.Begin(loop, out var index);
        var consumer = next.Behind(
            new RouteStep.Map(Function.Function, index),
            Function.ItemName ?? "item",
            item => next.Accept(Function.Function.Apply(loop, next.Name, arguments(item))));
        Upstream.Push(loop, consumer with { Reserve = next.Reserve });
    }
}
