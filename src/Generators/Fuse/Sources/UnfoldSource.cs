using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary><c>Seq.Unfold</c>.</summary>
internal sealed record UnfoldSource(ITypeSymbol ItemType, Function Generator, Argument Seed) : Source(ItemType)
{
    public override Effect Effect => Effects.Max(Effect.Observes, Generator.Effect);

    public override Puller Open(Loop loop)
    {
        var state = loop.Local(Seed.Type, Generator.NameOf(0) ?? "state", loop.ValueOf(Seed));
        return (name, end) =>
        {
            var step = Generator.Apply(loop, "step", state);
            loop.Line($"if ({step}.IsNone) {loop.Jump(end)}");
            loop.Line($"{state} = {step}.Value.Item2;");
            return loop.Local(ItemType, name, $"{step}.Value.Item1");
        };
    }
}
