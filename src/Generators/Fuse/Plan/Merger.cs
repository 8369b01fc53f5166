using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Plan;

/// <summary>Makes one step of neighbours whose integer arithmetic can be worked out beforehand.</summary>
internal static class Merger
{
    public static Pipeline Merge(Pipeline pipeline) => pipeline with { Sink = pipeline.Sink with { Upstream = Merge(pipeline.Sink.Upstream) } };

    private static Step Merge(Step step) => step.WithInputs(Merge) switch
    {
        // The two vocabularies dispose their source at different times, so only neighbours of one vocabulary become one step.
        Map { Function.IsIndexed: false, Upstream: Map { Function.IsIndexed: false } first } map
            when map.IsLinq == first.IsLinq && Affine.Compose(first.Function.Function, map.Function.Function) is { } both => first with { Function = both },
        Filter { Predicate.IsIndexed: false, Upstream: Filter { Predicate.IsIndexed: false } first } filter
            when filter.IsLinq == first.IsLinq && Bound.Tighter(first.Predicate.Function, filter.Predicate.Function) is { } tighter => first with { Predicate = tighter },
        var unmerged => unmerged,
    };
}
