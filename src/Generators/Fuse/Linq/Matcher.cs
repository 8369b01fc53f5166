using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Reading;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

/// <summary>Follows a demand from the sink to the sources, as LINQ's operators pass it on.</summary>
/// <param name="sink">The pipeline.</param>
/// <param name="known">The arguments that can be looked at before the loop, to choose the pipeline as written.</param>
/// <param name="unwatched">Collects the sources that, if they are lists, LINQ reads without noticing changes.</param>
/// <param name="assumption">What one source of unknown kind is taken to be. The others are taken as their plainest kind.</param>
internal sealed partial class Matcher(Sink sink, HashSet<Argument> known, HashSet<Argument> unwatched, (Argument Source, Kinds Kind)? assumption)
{
    private bool? _hasEffects;

    public List<Func<Loop, string>> Exceptions { get; } = [];

    // Whether any code in the pipeline could change something, such as the list that is being read.
    private bool HasEffects => _hasEffects ??= sink.Effect == Effect.Any || sink.Upstream.SelfAndUpstream().Any(step => EffectOf(step) == Effect.Any);

    public Step Match(Step step, Demand demand, IOperation consumer)
    {
        if (Head.Of(step, KindOf) is { } head)
        {
            return MatchHead(head, demand, consumer);
        }

        var plain = (demand & ~Demand.OfCollections) | Demand.Pull.If(demand.Has(Demand.Span | Demand.Backwards));
        return (step, step.Role) switch
        {
            (Source source, _) => MatchEnumerated(source, demand, consumer),
            (Filter filter, LinqRole.Where) => Pass(MatchWhere(filter, plain)),
            (Map map, LinqRole.Select) => Pass(MatchSelect(map, plain)),
            (Slice slice, LinqRole.Slice) => Pass(MatchSlice(slice, plain)),
            (Distinct distinct, LinqRole.Distinct) => Pass(MatchDistinct(distinct, plain)),
            (Flatten flatten, LinqRole.SelectMany) => MatchSelectMany(flatten, plain),
            (Concat concat, LinqRole.Concat or LinqRole.Append) => MatchConcat(concat, demand),
            (Map cast, LinqRole.Cast) when MayBeItsSource(cast) => Pass(MatchCast(cast, demand)),
            (Filter filter, _) => Pass(MatchPredicate(filter)),
            (AsSeq seq, _) => Match(seq.Upstream, Demand.Pull, step.Call!) switch { Source source => source with { OpensLate = true }, var other => other },
            (Zip { IsLinq: true }, _) => Pass(Demand.Pull | Demand.Zipped),
            _ => Pass(Demand.Pull),
        };

        Step Pass(Demand upstream) => step.WithInputs(input => Match(input, upstream, step.Call!));
    }

    private static void Require(bool condition, IOperation call, string reason)
    {
        if (!condition)
        {
            throw new NotFusableException(reason, call);
        }
    }

    private Kinds KindOf(Source source) =>
        assumption is var (assumed, kind) && assumed == source.Collection ? kind : Shortcuts.Split(source.Kinds).First();

    private Effect EffectOf(Step step) => step switch
    {
        EnumeratorSource source when assumption is (var assumed, Kinds.Array or Kinds.List) && assumed == source.Collection => Effect.None,

        // A collection's enumerator throws only after a change, which takes other code with an effect.
        EnumeratorSource { Reading: Effect.Observes } => Effect.None,
        _ => step.Effect,
    };

    /// <summary>Whether it cannot show which of the items up to here are computed, or in what order.</summary>
    private bool IsSilent(Step step) => !HasEffects && step.SelfAndUpstream().All(each => EffectOf(each) == Effect.None);

    private Source MatchEnumerated(Source source, Demand demand, IOperation consumer)
    {
        var allowed = KindOf(source) switch
        {
            // These two may return a list as it is, and a span of that notices no change.
            Kinds.Query when HasEffects && OperatorCall.Of(source.Call)?.Method.Name is "Concat" or "Cast" => Demand.Pull | Demand.Zipped,
            Kinds.Query => Demand.Pull | Demand.Span | Demand.Zipped,
            Kinds.SealedQuery => Demand.Pull | Demand.Span | Demand.Zipped | Demand.Sized | Demand.Merged | Demand.Summed,
            Kinds.Collection when EffectOf(source) == Effect.Any => ~(Demand.Collect | Demand.Count | Demand.Any | Demand.Contains | Demand.Sized),
            Kinds.Collection => ~Demand.Contains,
            _ => ~Demand.None,
        };
        Require(demand.IsWithin(allowed), consumer, "LINQ asks its source for the answer, and does not just read the items");
        return Watched(source);
    }

    private Source Watched(Source source) => source is EnumeratorSource read && unwatched.Contains(read.Collection!) ? read with { WatchesList = false } : source;
}
