using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

// The stages that have one input. Each method gives what its operator asks in turn.
internal sealed partial class Matcher
{
    private const string SkipsFunction = "LINQ does not run its function for every item, and running it could show";
    private const string SkipsAllTaken = "LINQ reads nothing if more is skipped than was taken";
    private const string Reverses = "LINQ may test the items from the end";

    private const Demand InBulk = Demand.Collect | Demand.Count | Demand.Any | Demand.First | Demand.ElementAt | Demand.Contains | Demand.Merged;

    private static Step Below(Step step, LinqRole role) => step.Role == role ? Below(((Stage)step).Upstream, role) : step;

    private static Demand MatchDistinct(Distinct distinct, Demand demand)
    {
        const Demand Peeks = Demand.First | Demand.Any | Demand.ElementAt;
        var forwarded = Demand.First.If(demand.Has(Peeks)) | (demand & Demand.Contains);
        Require(forwarded == Demand.None || distinct.Effect == Effect.None, distinct.Call!, "LINQ answers this without comparing the items");
        return forwarded | Demand.Pull.If(!demand.IsWithin(Demand.First | Demand.Any | Demand.Contains));
    }

    /// <summary>Whether the operator may return its source, so that the next one treats it as whatever that is.</summary>
    private bool MayBeItsSource(Step step) => step switch
    {
        Skip { Role: LinqRole.Slice, Window.Count.Constant: not > 0 } skip => !IsRaw(skip.Upstream) && Head.Of(skip, KindOf) is null,
        Concat { Role: LinqRole.Concat } concat => concat.Inputs.Any(MayBeEmptyArray),
        Map { Role: LinqRole.Cast, Upstream: var upstream } => upstream is Source || MayBeItsSource(upstream),
        Source source => KindOf(source) == Kinds.Query,
        _ => false,
    };

    // Not one of LINQ's own iterator classes, nor a list.
    private bool IsRaw(Step step) => step switch
    {
        Source source => KindOf(source) is Kinds.Sequence or Kinds.Collection,
        { Role: LinqRole.Cast } => !MayBeItsSource(step),
        _ => step.Role == LinqRole.Opaque,
    };

    // After a Where or a raw source a Select enumerates. After any other operator it passes questions and slices on.
    private bool Forwards(Step step) => step.Role == LinqRole.Select && Below(step, LinqRole.Select) is { Role: not LinqRole.Where } below && !IsRaw(below);

    private Demand MatchPredicate(Filter filter)
    {
        Require(!(filter.Asks.Has(Demand.Backwards) && MayBeItsSource(filter.Upstream)) || filter.Effect == Effect.None, filter.Call!, Reverses);
        return filter.Asks;
    }

    private Demand MatchWhere(Filter filter, Demand demand)
    {
        if (!MayBeItsSource(Below(filter, LinqRole.Where)))
        {
            return Demand.Pull;
        }

        Require(!demand.Has(Demand.Last) || filter.Effect == Effect.None, filter.Call!, Reverses);
        return Demand.Pull | (demand & Demand.Last) | Demand.Merged.If(demand.Has(InBulk));
    }

    private Demand MatchSelect(Map map, Demand demand)
    {
        bool forwards = Forwards(map);
        var passedOver = Demand.Last | Demand.ElementAt | (Demand.Any | Demand.Skipped).If(forwards);
        Require(!demand.Has(passedOver) || map.Effect == Effect.None, map.Call!, SkipsFunction);
        Require(
            !(forwards && demand.Has(Demand.First) && map.Effect == Effect.Any && map.Upstream.HasUnknownSource()),
            map.Call!,
            "LINQ disposes the source before it runs the function");
        Require(
            !(forwards && demand.Has(Demand.Collect) && HasEffects && JoinsResizable(Below(map, LinqRole.Select))),
            map.Call!,
            "LINQ sizes its result first, which shows if a function adds to a source or removes from it");
        if (map.Upstream.Role is LinqRole.Select or LinqRole.Where)
        {
            return demand;
        }

        const Demand Forwarded = Demand.First | Demand.Last | Demand.ElementAt | Demand.Any | Demand.Skipped | Demand.Taken | Demand.Sized;
        return !forwards ? Demand.Pull
            : (demand & Forwarded) | Demand.Pull.If(!demand.IsWithin(Forwarded)) | Demand.Sized.If(demand.Has(Demand.Collect))
                | Demand.Merged.If(demand.Has(InBulk) && MayBeItsSource(Below(map, LinqRole.Select)));
    }

    private Demand MatchSlice(Slice slice, Demand demand)
    {
        Require(slice is Skip || !demand.Has(Demand.Skipped) || IsSilent(slice.Upstream), slice.Call!, SkipsAllTaken);

        if (slice is Skip && demand.Has(Demand.ElementAt))
        {
            ExcludeOverflowingIndex(slice);
        }

        // The last item is asked for only of an operator that may know its count, or that the slice has moved past.
        var below = Below(slice, LinqRole.Slice);
        bool asksForLast = Forwards(below) || below.Role is LinqRole.Concat or LinqRole.Append or LinqRole.Cast;
        const Demand Seeks = Demand.First | Demand.Any | Demand.ElementAt;
        return (slice is Skip ? Demand.Skipped : Demand.Taken) | (demand & (Demand.Skipped | Demand.Taken))
            | Demand.ElementAt.If(demand.Has(Seeks))
            | (Demand.Last | Demand.ElementAt).If(demand.Has(Demand.Last) && asksForLast)
            | Demand.Count.If(demand.Has(Demand.Count) && slice is Skip)
            | Demand.Pull.If(!demand.IsWithin(Seeks | Demand.Skipped | Demand.Taken | Demand.Merged))
            | demand.If(MayBeItsSource(slice));
    }

    // Each Skip adds its count to the index that it is asked for. Where that overflows, LINQ reads nothing.
    private void ExcludeOverflowingIndex(Slice slice)
    {
        List<Argument> counts = [.. sink.Upstream.SelfAndUpstream().OfType<Skip>().Where(skip => skip.IsLinq).Select(skip => skip.Window.Count!)];
        if (counts.Sum(count => Math.Max((long?)count.Constant ?? int.MaxValue, 0)) <= int.MaxValue)
        {
            return;
        }

        bool canFallBack = known.Count > 0 && counts.All(count => count.Constant is not null || known.Contains(count));
        Require(canFallBack, slice.Call!, "LINQ reads nothing if the counts that are skipped overflow");
        Exceptions.Add(loop => $"{string.Join(" + ", counts.Select(count => $"{Spelling.Math}.Max((long){loop.ValueOf(count)}, 0)"))} > int.MaxValue");
    }

    private Demand MatchCast(Map cast, Demand demand)
    {
        const Demand CastsEachItem = Demand.Pull | Demand.Collect | Demand.First | Demand.Last | Demand.Taken | Demand.Sized | Demand.Merged | Demand.Span | Demand.Summed | Demand.Zipped;
        Require(demand.IsWithin(Demand.Pull | Demand.Summed) || (!HasEffects && demand.IsWithin(CastsEachItem)), cast.Call!, "LINQ may answer this without casting the items");
        return Demand.Pull;
    }
}
