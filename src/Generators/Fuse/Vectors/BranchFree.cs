using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Sinks;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Writes filters before a count or an integer sum as arithmetic, for items that vectors cannot hold. The later functions
/// then run for every item, which costs less than one mispredicted branch in a few.
/// </summary>
internal static class BranchFree
{
    // A processor learns the branches of a shorter input that comes again, and then they are twice as fast as arithmetic.
    private const string ShortestInput = "4096";

    /// <summary>Gives the items that are left for the ordinary loop: the run, or <paramref name="rest"/> with all or none of them.</summary>
    public static Run Write(Loop loop, Run run, Run rest, Route route)
    {
        if (run.Memory is null || !Adds(route.Sink) || Speculation.Of(route.Steps) is not { } speculation)
        {
            return run;
        }

        loop.ShortPath.Ends(ShortestInput);
        loop.Line($"var {rest.Memory} = {run.Span};");
        loop.Block($"if ({rest.Count} >= {ShortestInput})", () =>
        {
            var item = new Item(loop.Fresh("item"), run.Source.ItemType);
            loop.Block($"foreach (var {item} in {rest.Memory})", () => WriteItem(loop, route, speculation, item));
            loop.Line($"{rest.Memory} = default;");
        });
        return rest;
    }

    private static bool Adds(Plan.Sink sink) =>
        sink is Count
        || (sink is Sum { IsAverage: false } sum && LaneType.Of(sum.TotalType) is { IsReal: false, Bits: >= 32 } type && type == LaneType.Of(sum.Upstream.ItemType));

    private static void WriteItem(Loop loop, Route route, Speculation speculation, Item item)
    {
        bool isWriting = true;
        foreach (var token in speculation.ShortCircuits)
        {
            loop.Surroundings.Source.Replace(token, () => isWriting ? token.Text[..1] : null);
        }

        List<Item> tests = [];
        foreach (var step in route.Steps)
        {
            if (step is RouteStep.Filter filter)
            {
                tests.Add(filter.Predicate.Apply(loop, "passes", item));
            }
            else
            {
                item = ((RouteStep.Map)step).Function.Apply(loop, "value", item);
            }
        }

        isWriting = false;
        var (total, one) = (route.Variables[0], $"({string.Join(" & ", tests)} ? 1 : 0)");
        loop.Line($"{total} = checked({total} + {(route.Sink is Count ? one : $"({item} & unchecked(({Spelling.Of(item.Type)})-{one}))")});");
    }
}
