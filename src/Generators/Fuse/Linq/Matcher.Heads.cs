using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

// Arrays and lists, whose shortcuts are matched exactly: the loop reads the same items in the same way.
internal sealed partial class Matcher
{
    private const string ReadsByIndex = "LINQ reads its source by index";

    private static Step Chain(Step source, IEnumerable<Stage> stages) =>
        stages.Aggregate(source, (upstream, stage) => stage is Slice slice ? slice.Over(upstream) : stage with { Upstream = upstream });

    // LINQ reads the item again once it has passed, and so gets what a predicate has put in its place.
    private static Step FromTheEnd(IndexedSource source, ImmutableList<Stage> stages)
    {
        var passed = Chain(source with { IsBackwards = true }, stages.OfType<Filter>());
        var again = new Map(passed, new Formula(passed.ItemType, Effect.Observes, (_, items) => items[0].Place!));
        return Chain(passed.TotalEffect() == Effect.Any ? again : passed, stages.OfType<Map>());
    }

    private static ListAccess AccessOf(Head head, Demand asked, IOperation consumer)
    {
        // Skip(0) after a Select returns that Select, which uses the enumerator where a slice uses indices.
        bool maySliceNothing = head.Stages is [Map, ..] && head.HasSlices && head.Stages.OfType<Slice>().All(slice => slice is Skip { Window.Count.Constant: not > 0 });
        bool[] slicings = maySliceNothing ? [true, false] : [head.HasSlices];
        List<ListAccess> ways =
        [
            .. (from bit in Enumerable.Range(0, 16)
                let one = asked & (Demand)(1 << bit)
                where one != Demand.None
                from sliced in slicings
                select AccessOf(head, one, sliced)).Distinct(),
        ];
        Require(ways.Count == 1, consumer, "whether LINQ notices a change to the list depends on a count");
        return ways[0];
    }

    private static ListAccess AccessOf(Head head, Demand asked, bool sliced) => asked switch
    {
        Demand.Pull => sliced ? ListAccess.Live : ListAccess.Enumerator,
        Demand.Contains when head.IsFiltered => head.HasSelects ? ListAccess.Span : ListAccess.Enumerator,
        _ when head.IsFiltered => ListAccess.Span,
        Demand.Collect or Demand.Span when !sliced => ListAccess.Span,
        Demand.Contains when !head.HasSelects => ListAccess.Span,
        _ => ListAccess.Counted,
    };

    private Step MatchHead(Head head, Demand demand, IOperation consumer)
    {
        bool isList = !head.IsFiltered && !head.HasSelects;
        var pulls = Demand.Backwards.If(!isList) | Demand.Span.If(!head.Stages.IsEmpty);
        var asked = (demand & ~(Demand.Sized | Demand.Skipped | Demand.Taken | Demand.Summed | Demand.Zipped | pulls)) | Demand.Pull.If(demand.Has(pulls));
        asked = asked == Demand.None ? Demand.Pull : asked;
        bool reverses = asked.Has(Demand.Backwards);

        // Whether it cannot show that LINQ leaves the stage out for some items.
        bool skipsSelects = asked.Has(Demand.Last | Demand.ElementAt) || (asked.Has(Demand.Any) && !head.IsFiltered);
        bool IsIdle(Stage stage) => stage.Effect == Effect.None || (stage is Map ? !skipsSelects : !asked.Has(Demand.Last));
        if (head.Source is not IndexedSource source)
        {
            bool seeks = reverses || asked.Has(Demand.Last) || head.Stages.Any(stage => stage is Skip);
            Require(!seeks && head.Stages.All(IsIdle), consumer, ReadsByIndex);
            return Chain(MatchUnknownList(head, asked | (demand & Demand.Sized), consumer), head.Stages);
        }

        var skipAfterTake = head.Stages.SkipWhile(stage => stage is not Take).OfType<Skip>().FirstOrDefault();
        Require(skipAfterTake is null || source.Effect == Effect.None, skipAfterTake?.Call ?? consumer, SkipsAllTaken);

        bool isExact = asked == Demand.Last || (asked == Demand.Any && !head.IsFiltered);
        Require(isExact || head.Stages.All(IsIdle), head.Stages.FindLast(stage => !IsIdle(stage))?.Call ?? consumer, SkipsFunction);
        Require(!(asked == Demand.Contains && head is { Source: RangeSource or RepeatSource { IsLinq: true }, HasSelects: false }), consumer, AnswersAtOnce);
        Step read = source is ListSource list && HasEffects ? list.ReadBy(AccessOf(head, asked, consumer)) : source;
        if (head.IsFiltered)
        {
            return asked == Demand.Last ? FromTheEnd((IndexedSource)read, head.Stages) : Chain(read, head.Stages);
        }

        // Slices come before the selects, which run only for the items that are left.
        read = Simplifier.Simplify(Chain(read, head.Stages.OfType<Slice>()));
        if (reverses || asked == Demand.Last)
        {
            Require(read is IndexedSource, consumer, ReadsByIndex);
            var window = (IndexedSource)read;
            read = reverses ? window with { IsBackwards = true } : window with { Windows = window.Windows.Add(Window.Last) };
        }

        return asked == Demand.Any ? read : Chain(read, head.Stages.OfType<Map>());
    }

    private Source MatchUnknownList(Head head, Demand asked, IOperation consumer)
    {
        var source = head.Source;
        if (head.Kind == Kinds.OtherList)
        {
            bool isEnumerated = !head.HasSlices && asked.IsWithin(Demand.Pull | Demand.Span);
            Require(isEnumerated || (!HasEffects && !(asked.Has(Demand.Contains) && !head.HasSelects)), consumer, ReadsByIndex);
        }
        else if (head.Kind == Kinds.List)
        {
            var access = HasEffects ? AccessOf(head, asked & ~Demand.Sized, consumer) : ListAccess.Span;

            // One item is the same item however it is read.
            Require(access is ListAccess.Span or ListAccess.Enumerator || asked.IsWithin(Demand.First | Demand.Any), consumer, ReadsByIndex);
            if (access == ListAccess.Span)
            {
                unwatched.Add(source.Collection!);
            }
        }

        return Watched(source);
    }
}
