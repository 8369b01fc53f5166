using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>A fold that starts from the first item. Its variables are the state, and whether there has been an item.</summary>
internal sealed record Reduce(Step Upstream, Function Folder, bool IsLinq) : Sink(Upstream)
{
    public override Effect Effect => Folder.Effect;

    public override void Write(Loop loop)
    {
        var state = loop.Local(Upstream.ItemType, Folder.NameOf(0) ?? "state");
        var found = loop.Local("bool", "found", "false");
        var consumer = Consuming([state.Name, found], Accept, Folder.NameOf(1));
        Upstream.Push(loop, consumer with { IsRepeatable = false });
        loop.Line($"return {found} ? {state} : throw {Missing.Empty(IsLinq)};");

        void Accept(Item item)
        {
            loop.If(found, () => loop.Line($"{state} = {Folder.Call(loop, state, item)};"), () => loop.Line($"{state} = {item};"));
            loop.Line($"{found} = true;");
        }
    }
}
