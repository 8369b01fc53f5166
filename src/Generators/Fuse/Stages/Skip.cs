using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Skip(Step Upstream, Window Window) : Slice(Upstream, Window)
{
    protected override void Write(Loop loop, Consumer next)
    {
        var left = loop.Local("int", "toSkip", loop.ValueOf(Window.Count!));
        Upstream.Push(loop, new(next.Name, item => loop.If($"{left} > 0", () => loop.Line($"{left}--;"), () => next.Accept(item))));
        if (Window.Shortfall is not null)
        {
            loop.Line($"if ({left} > 0) throw {Shortfall(loop, left)};");
        }
    }
}
