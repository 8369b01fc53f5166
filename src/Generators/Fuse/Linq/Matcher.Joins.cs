using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

// The stages that join sequences, and ask each part in its own way.
internal sealed partial class Matcher
{
    private const string AnswersAtOnce = "LINQ answers this without reading the items";

    private static IEnumerable<Step> Parts(Step step) => step is Concat { IsLinq: true } ? step.Inputs.SelectMany(Parts) : [step];

    private Flatten MatchSelectMany(Flatten flatten, Demand demand)
    {
        var (inner, call) = (flatten.Inner, flatten.Call!);
        var asked = (demand & (Demand.Count | Demand.Contains)) | Demand.Collect.If(demand.Has(Demand.Collect) && (inner.Steps is Source || MayBeItsSource(inner.Steps)));
        asked |= Demand.Pull.If(!(demand & ~(Demand.Skipped | Demand.Taken | Demand.Sized)).IsWithin(asked) || asked == Demand.None);
        if (asked.Has(Demand.Count | Demand.Contains) && inner.Steps is Source { Collection: { Type.IsValueType: false } collection })
        {
            Require(!asked.Has(Demand.Pull | Demand.Collect), call, "LINQ may throw either of two exceptions for a null sequence");
            inner = inner with { Setup = inner.Setup.Add(Check.NotNull(collection, "source")) };
        }

        return flatten with { Upstream = Match(flatten.Upstream, Demand.Pull, call), Inner = inner with { Steps = Match(inner.Steps, asked, call) } };
    }

    private Step MatchConcat(Concat concat, Demand demand)
    {
        var call = concat.Call!;
        if (MayBeItsSource(concat) && demand.Has(Demand.Summed))
        {
            ExcludeEmptyParts(concat);
        }

        var matters = demand & ~Demand.Summed;
        if (!MayBeItsSource(concat))
        {
            matters &= ~(Demand.OfCollections | Demand.Skipped | Demand.Taken | Demand.Merged);
        }
        else if (concat.SelfAndUpstream().OfType<Source>().All(source => source is IndexedSource and not ListSource))
        {
            matters &= ~(Demand.Span | Demand.Zipped | Demand.Taken | Demand.Merged);
        }

        bool mayFailToCount = concat.SelfAndUpstream().Any(step => step is MemorySource { Kind: MemoryKind.ImmutableArray, MayBeMissing: true });
        Require(!mayFailToCount || matters.IsWithin(Demand.Pull), call, "LINQ counts the parts first, which throws for a default ImmutableArray");
        if (matters.IsWithin(Demand.Pull | Demand.Sized))
        {
            return concat.WithInputs(part => Match(part, Demand.Pull | matters, call));
        }

        const Demand InOrder = Demand.Pull | Demand.Sized | Demand.Collect | Demand.First | Demand.Taken | Demand.Merged | Demand.Span | Demand.Zipped;
        Require(IsSilent(concat) || (!HasEffects && matters.IsWithin(InOrder)), call, "LINQ does not read the parts in order here, and the order could show");
        var parts = Parts(concat).ToList();
        bool isInstant = demand == Demand.Count ? parts.All(part => part is IndexedSource)
            : demand == Demand.Last && Head.Of(parts[^1], KindOf) is { IsFiltered: false };
        bool asksSet = demand.Has(Demand.Contains) && concat.SelfAndUpstream().Any(step => step is EnumeratorSource source && KindOf(source) is Kinds.Collection or Kinds.OtherList);
        Require(!isInstant && !asksSet, call, AnswersAtOnce);
        return concat.WithInputs(part => Match(part, Demand.Pull, call));
    }

    private bool HasNoCount(Step part) =>
        part is EnumeratorSource source ? KindOf(source) == Kinds.Sequence : part.Role is LinqRole.Where or LinqRole.SelectMany && !MayBeEmptyArray(part);

    /// <summary>Whether LINQ may know the count of a join, and a source in it can grow or shrink.</summary>
    private bool JoinsResizable(Step step) =>
        step.SelfAndUpstream().Any(each => each is Concat { IsLinq: true }) && !Parts(step).Any(HasNoCount)
        && step.SelfAndUpstream().OfType<Source>().Any(source => KindOf(source) is not (Kinds.Array or Kinds.Sequence) && source is ListSource or not IndexedSource);

    // Most operators turn an empty array into an empty array, and Concat then returns its other part.
    private bool MayBeEmptyArray(Step step) => step switch
    {
        RangeSource range => range is { IsLinq: true, Count.Constant: not > 0 },
        RepeatSource repeat => repeat is { IsLinq: true, Count.Constant: not > 0 },
        Source source => KindOf(source) is Kinds.Array or Kinds.Query or Kinds.SealedQuery,
        { IsLinq: false } or Zip or { Role: LinqRole.Append } => false,
        Slice => true,
        Concat concat => concat.Inputs.All(MayBeEmptyArray),
        _ => MayBeEmptyArray(((Stage)step).Upstream),
    };

    private void ExcludeEmptyParts(Concat concat)
    {
        var parts = Parts(concat).ToList();
        bool IsSpan(Step part) => part is Source source && KindOf(source) is Kinds.Array or Kinds.List or Kinds.Query;
        foreach (var part in parts.Where(part => MayBeEmptyArray(part) && parts.Any(other => !ReferenceEquals(other, part) && IsSpan(other))))
        {
            var root = part;
            while (root.Role is LinqRole.Where or LinqRole.Select)
            {
                root = ((Stage)root).Upstream;
            }

            var (size, member) = root switch
            {
                MemorySource array => (array.Collection, ".Length"),
                RangeSource range => (range.Count, ""),
                RepeatSource repeat => (repeat.Count, ""),
                _ => (null, ""),
            };
            Require(size is not null && known.Contains(size), concat.Call!, "if one part is empty, LINQ sums the other in an order that overflows for other inputs");
            Exceptions.Add(loop => $"{loop.ValueOf(size!)}{member} == 0");
        }
    }
}
