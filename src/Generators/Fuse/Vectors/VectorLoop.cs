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
    /// <summary>Gives the items that are left for the scalar loop.</summary>
    public static Run Write(Loop loop, Run run, Route? route)
    {
        if (route is null || !IsWanted(loop) || (run.Memory is not null && !Spelling.CanName(run.Source.ItemType)))
        {
            return run;
        }

        // The JIT makes a quicker loop of a whole span than of an array from an unknown index, which short inputs would feel.
        var name = loop.Fresh(run.Memory is null ? "next" : "rest");
        var rest = run.Memory is null ? run with { Start = name } : run.AsSpan(name);
        if (TryRead(loop, route, reader => reader.Items(new Lane(rest, []), rest.Start)) is not var (kernel, step))
        {
            return BranchFree.Write(loop, run, rest, route);
        }

        loop.Line(run.Memory is null ? $"int {name} = {run.Start};" : $"var {name} = {run.Span};");
        kernel.Write(loop, rest.Count, step.Narrowest, done => run.Memory is null ? $"{name} += {done};" : $"{name} = {name}.Slice({done});");
        return rest;
    }

    /// <summary>For a zip, whose <paramref name="index"/> counts from the start of each side, and is moved past the pairs that are done.</summary>
    public static void Write(Loop loop, Lane first, Lane second, Function combine, string index, string count, Route? route)
    {
        if (TryRead(loop, route, reader => reader.Apply(combine, reader.Items(first, first.Run.Start), reader.Items(second, second.Run.Start))) is var (kernel, step))
        {
            kernel.Write(loop, count, step.Narrowest, done => $"{index} = {done};");
        }
    }

    private static bool IsWanted(Loop loop) => Surroundings.Optimizes(loop.Surroundings.Twin) && !loop.ShortPath.IsPlain;

    private static (Kernel Kernel, StepWriter Step)? TryRead(Loop loop, Route? route, Func<RouteReader, Value> source)
    {
        if (route is null || !IsWanted(loop))
        {
            return null;
        }

        try
        {
            var kernel = new Kernel();
            var reader = new RouteReader(loop, kernel);
            var step = new SinkWriter(loop, kernel, reader, route, route.Steps.Aggregate(source(reader), reader.Follow)).Write();
            return (kernel, step);
        }
        catch (NotVectorException)
        {
            return null;
        }
    }
}
