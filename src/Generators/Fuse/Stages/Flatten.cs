using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

/// <summary>The sequence that <c>SelectMany</c> or <c>Collect</c> makes of each item.</summary>
/// <param name="Selector">The user's function.</param>
/// <param name="Result">Its result, where it has to be called; null where its body is read as a pipeline.</param>
/// <param name="Setup">The arguments of that pipeline.</param>
/// <param name="Steps">The inner sequence.</param>
internal sealed record Inner(ItemFunction Selector, Argument? Result, ImmutableArray<Setup> Setup, Step Steps);

internal sealed record Flatten(Step Upstream, Inner Inner, Function? Combine) : Stage(Upstream, Combine?.ResultType ?? Inner.Steps.ItemType)
{
    public override Effect Effect => Inner.Setup
        .Select(entry => entry is Argument argument ? argument.Effect : Effect.Observes)
        .Append(Inner.Result is null ? Effect.None : Inner.Selector.Function.Effect)
        .Append(Combine?.Effect ?? Effect.None)
        .Max();

    public override IEnumerable<Step> Inputs => [Upstream, Inner.Steps];

    public override Step WithInputs(Func<Step, Step> change) => this with { Upstream = change(Upstream), Inner = Inner with { Steps = change(Inner.Steps) } };

    protected override void Write(Loop loop, Consumer next)
    {
        var selector = Inner.Selector.Function;
        var arguments = Inner.Selector.Begin(loop);
        Upstream.Push(loop, next.Behind(new RouteStep.Flatten(Inner, Combine), Inner.Selector.ItemName ?? "outer", outer =>
        {
            if (Inner.Result is { } result)
            {
                loop.Hold(result, selector.Apply(loop, "inner", arguments(outer)).Name);
            }
            else
            {
                ((Lambda)selector).Bind(loop, arguments(outer));
            }

            loop.Run(Inner.Setup, argument => argument.Code!.Inline(loop, argument.Type));
            loop.Closing(() => Inner.Steps.Push(loop, Combine is null
                ? next with { Reserve = null }
                : next.Behind(new RouteStep.Map(Combine, Outer: outer), Combine.NameOf(1) ?? "item", item => next.Accept(Combine.Apply(loop, next.Name, outer, item)))));
        }));
    }
}
