using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Chains;

/// <summary>Goes on with the value of the option or result that a function gives. A query's <c>from</c> combines that with the value before.</summary>
internal sealed record Bind(Step Upstream, Unwrap Start, Function Binder, Function? Combine)
    : Stage(Upstream, Combine?.ResultType ?? Unwrap.ValueTypeOf(Binder.ResultType))
{
    protected override void Write(Loop loop, Consumer next) => Upstream.Push(loop, new(Binder.NameOf(0) ?? "value", item => Start.IfPresent(
        loop,
        Binder.Apply(loop, "bound", item),
        Combine?.NameOf(1) ?? next.Name,
        value => next.Accept(Combine?.Apply(loop, next.Name, item, value) ?? value))));
}
