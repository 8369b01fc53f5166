using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>One input of a loop: the items of <paramref name="Run"/>, and the maps that they pass before any zip.</summary>
internal sealed record Lane(Run Run, ImmutableArray<Function> Maps)
{
    public static Lane Of(Run run, Step side) => new(run, [.. side.SelfAndUpstream().OfType<Map>().Reverse().Select(map => map.Function.Function)]);
}

/// <summary>
/// Writes a vector loop ahead of a scalar one. It stops before the tail, and before any step in which an item would throw
/// or end the pipeline. The scalar loop goes on from there, so it alone has to get those right.
/// </summary>
internal static class VectorLoop
{
    /// <summary>
    /// Gives the index at which the scalar loop is to go on, or null if nothing was written.
    /// With one lane, the index runs from its start to its end. With two, it runs from 0 to <paramref name="end"/>
    /// and counts from each lane's start, and <paramref name="combine"/> joins them.
    /// </summary>
    public static string? Write(Loop loop, ImmutableArray<Lane> lanes, Function? combine, string end, Route? route)
    {
        var kernel = new Kernel();
        if (route is null || loop.IsFlat || TryWriteSteps(loop, kernel, lanes, combine, route) is not { } step)
        {
            return null;
        }

        var index = loop.Local("int", "i", combine is null ? lanes[0].Run.Start : "0");
        kernel.Write(loop, index, combine is null ? lanes[0].Run.Count : end, step.Narrowest);
        route.VectorLoops.Add(index);
        return index;
    }

    private static StepWriter? TryWriteSteps(Loop loop, Kernel kernel, ImmutableArray<Lane> lanes, Function? combine, Route route)
    {
        try
        {
            var reader = new RouteReader(loop, kernel);
            Value[] items = [.. lanes.Select(lane => reader.Items(lane, lane.Run.Start))];
            var item = route.Steps.Aggregate(combine is null ? items[0] : reader.Apply(combine, items), reader.Follow);
            return new SinkWriter(loop, kernel, reader, route, item).Write();
        }
        catch (NotVectorException)
        {
            return null;
        }
    }
}
