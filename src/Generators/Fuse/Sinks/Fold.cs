using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>Its variable is the state.</summary>
internal sealed record Fold(Step Upstream, Function Folder, Argument Seed, Function? Finish = null) : Sink(Upstream)
{
    public override Effect Effect => Effects.Max(Folder.Effect, Finish?.Effect ?? Effect.None);

    public override void Write(Loop loop)
    {
        var state = loop.Local(Seed.Type, Folder.NameOf(0) ?? "state", loop.ValueOf(Seed));
        var consumer = Consuming([state.Name], item => loop.Line($"{state} = {Folder.Call(loop, state, item)};"), Folder.NameOf(1));
        Upstream.Push(loop, consumer with { IsRepeatable = false });
        loop.Line($"return {Finish?.Call(loop, state) ?? state.Name};");
    }
}
