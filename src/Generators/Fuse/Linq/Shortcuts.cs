using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sinks;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

/// <summary>
/// LINQ does not always pull its items one by one: it skips selectors, reads backwards and asks collections directly.
/// Each such shortcut is matched by rewriting the plan, or shown not to be observable, or else the pipeline is not fused.
/// Where that depends on what an <c>IEnumerable</c> turns out to be, the other kinds run the pipeline as written.
/// </summary>
internal static class Shortcuts
{
    public static Pipeline Match(Pipeline pipeline, bool canFallBack)
    {
        var sink = pipeline.Sink is First { Asks: Demand.First } first ? first with { Upstream = SkipBeforeSelecting(first.Upstream) } : pipeline.Sink;
        var known = new HashSet<Argument>(canFallBack ? pipeline.Setup.OfType<Argument>() : []);
        var unwatched = new HashSet<Argument>();
        var exceptions = new List<Func<Loop, string>>();
        foreach (var source in sink.Upstream.SelfAndUpstream().OfType<Source>().Where(source => Split(source.Kinds).Count() > 1))
        {
            List<Kinds> excluded = [.. Split(source.Kinds).Where(kind => !Allows(source, kind))];
            if (excluded.Count > 0)
            {
                var kinds = string.Join(" or ", excluded.Select(kind => $"{Spelling.Services}.SourceKinds.{kind}"));
                exceptions.Add(loop => $"{Spelling.Fusion}.KindOf<{Spelling.Of(source.ItemType)}>({loop.ValueOf(source.Collection!)}) is {kinds}");
            }
        }

        var matcher = new Matcher(sink, known, unwatched, assumption: null);
        var steps = matcher.Match(sink.Upstream, sink.Asks, pipeline.Operation);
        return pipeline with { Sink = sink with { Upstream = Simplifier.Simplify(steps) }, Exceptions = [.. exceptions, .. matcher.Exceptions] };

        bool Allows(Source source, Kinds kind)
        {
            try
            {
                new Matcher(sink, known, unwatched, (source.Collection!, kind)).Match(sink.Upstream, sink.Asks, pipeline.Operation);
                return true;
            }
            catch (NotFusableException) when (known.Contains(source.Collection!))
            {
                return false;
            }
        }
    }

    public static IEnumerable<Kinds> Split(Kinds kinds) => Enumerable.Range(0, 7).Select(bit => kinds & (Kinds)(1 << bit)).Where(kind => kind != Kinds.None);

    // Asked for the item at an index, every Select runs its selector for that item alone.
    private static Step SkipBeforeSelecting(Step step) =>
        step is Skip { IsLinq: true, Upstream: Map { Role: LinqRole.Select } map } skip && !map.Upstream.HasUnknownSource()
            ? map with { Upstream = SkipBeforeSelecting(skip.Over(map.Upstream)) }
            : step;
}
