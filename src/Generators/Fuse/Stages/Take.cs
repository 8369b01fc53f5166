using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Stages;

/// <summary>Stops after its last item, so the next is never pulled.</summary>
internal sealed record Take(Step Upstream, Window Window) : Slice(Upstream, Window)
{
    protected override void Write(Loop loop, Consumer next)
    {
        var left = loop.Local("int", "toTake", loop.ValueOf(Window.Count!));
        loop.Until("taken", taken => loop.If($"{left} > 0", () =>
        {
            Upstream.Push(loop, next.Behind(new RouteStep.Take(left), next.Name, item =>
            {
                next.Accept(item);
                loop.Line($"if (--{left} == 0) {loop.Jump(taken)}");
            }));
            if (Window.Shortfall is not null)
            {
                loop.Line($"throw {Shortfall(loop, left)};");
            }
        }));
    }
}
