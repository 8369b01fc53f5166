using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Sinks;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Writes filters before a count or an integer sum as arithmetic, for loops that vectors cannot help. The later functions
/// then run for every item, which costs less than one mispredicted branch in a few.
/// </summary>
internal static class BranchFree
{
    /// <summary>Writes a filter and all of the route after it, or nothing.</summary>
    public static bool TryWrite(Loop loop, RouteStep.Filter first, Route? route, Item item)
    {
        if (route is not { Sink: Count or Sum { IsAverage: false } } || route.VectorLoops.Count > 0 || item.RangeVariables is not null
            || (route.Sink is Sum sum && (LaneType.Of(sum.TotalType) is not { IsReal: false, Bits: >= 32 } || LaneType.Of(sum.Upstream.ItemType) != LaneType.Of(sum.TotalType)))
            || Speculation.Of([first, .. route.Steps]) is not { } speculation)
        {
            return false;
        }

        bool isWriting = true;
        foreach (var token in speculation.ShortCircuits)
        {
            loop.Surroundings.Source.Replace(token, () => isWriting ? token.Text[..1] : null);
        }

        List<Item> tests = [];
        foreach (var step in route.Steps.Prepend(first))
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
        return true;
    }
}
