using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Vectors;

namespace Functional.Generators.Fuse.Stages;

/// <summary>A zip of two indexed sources, each behind pure maps at most, which one index serves.</summary>
internal sealed record Lockstep(Step First, Step Second, Function Combine) : Step(Combine.ResultType)
{
    public override Effect Effect => Combine.Effect;

    public override bool HasExactCount => true;

    public override IEnumerable<Step> Inputs => [First, Second];

    protected override void Write(Loop loop, Consumer next)
    {
        var (first, second) = (Open(loop, First), Open(loop, Second));
        var count = loop.Local("int", "pairs", $"{Spelling.Math}.Min({first.Run.Count}, {second.Run.Count})");
        loop.ShortPath.Reach(loop, count);
        next.Reserve?.Invoke(count);
        var index = loop.Local("int", "i", "0");
        VectorLoop.Write(loop, first, second, Combine, index, count, next.Route);
        loop.For("", $"{index} < {count}", $"{index}++", () =>
            next.Accept(Combine.Apply(loop, next.Name, Read(loop, first, index, Combine.NameOf(0)), Read(loop, second, index, Combine.NameOf(1)))));
    }

    private static Lane Open(Loop loop, Step side) => Lane.Of(Simplifier.UnderMaps(side)!.OpenRun(loop), side);

    private static Item Read(Loop loop, Lane lane, string index, string? name)
    {
        var item = loop.Local(lane.Run.Source.ItemType, NameAt(0), lane.Run.At(lane.Run.Start == "0" ? index : $"({lane.Run.Start} + {index})"));
        for (int i = 0; i < lane.Maps.Length; i++)
        {
            item = lane.Maps[i].Apply(loop, NameAt(i + 1), item);
        }

        return item;

        string NameAt(int map) => (map < lane.Maps.Length ? lane.Maps[map].NameOf(0) : name) ?? "item";
    }
}
