using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Plan;

/// <summary>Rewrites steps into faster ones that do exactly the same.</summary>
internal static class Simplifier
{
    public static Step Simplify(Step step) => Fold(step.WithInputs(Simplify));

    /// <summary>The source under a run of maps, if it is indexed.</summary>
    public static IndexedSource? UnderMaps(Step step) => step switch
    {
        IndexedSource { IsBackwards: false, EndsStrictly: false } source => source,
        Map { Function.IsIndexed: false } map => UnderMaps(map.Upstream),
        _ => null,
    };

    private static Step Fold(Step step) => step switch
    {
        // Taking nothing opens nothing, so a source that can fail to open has to wait for the count.
        Take { Window.Count.Constant: not > 0 } take when UnderMaps(take.Upstream) is { Effect: not Effect.None } => step,
        Slice { Upstream: IndexedSource { IsBackwards: false, EndsStrictly: false } source } slice => source with { Windows = source.Windows.Add(slice.Window) },
        Slice { Upstream: Map map } slice when UnderMaps(map) is not null && (slice is Take || map.Effect == Effect.None) =>
            map with { Upstream = Fold(slice.Over(map.Upstream)) },
        Zip zip when IsRandomAccess(zip.Upstream) && IsRandomAccess(zip.Second) => new Lockstep(zip.Upstream, zip.Second, zip.Combine),
        _ => step,
    };

    // Zip pulls one more item from the longer side, which must not show.
    private static bool IsRandomAccess(Step side) => UnderMaps(side) is { HasExactCount: true } && side.TotalEffect() == Effect.None;
}
