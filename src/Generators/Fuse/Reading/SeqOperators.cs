using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sinks;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Reading;

/// <summary>What each of Seq's functions is made of.</summary>
internal static class SeqOperators
{
    public const string ToDictionary = "ToDictionary(f1) | ToDictionary(f1, comparer) | ToDictionary(f1, f1) | ToDictionary(f1, f1, comparer)";

    private static readonly Missing Empty = Missing.Throws(Missing.Empty(isLinq: false));
    private static readonly Missing NotFound = Missing.Throws($"{Spelling.SeqRules}.NotFound()");

    public static readonly OperatorTable Table = new()
    {
        Steps =
        {
            ["ToSeq()"] = o => new AsSeq(o.Source),
            [".Range(int, int)"] = Range,
            [".Replicate(int, value)"] = o => Repeat(o, o.Values[1], o.Values[0]),
            [".Singleton(value)"] = o => new RepeatSource(o.Value, Argument.Of(1, o.Int32)),
            [".Initialize(int, f1)"] = o => new Map(new RangeSource(Argument.Of(0, o.Int32), o.NotNegative(o.Value)), o.Function) { Initializes = true },
            [".InitializeInfinite(f1)"] = o => new Map(new CountingSource(o.Int32), o.Function) { Initializes = true },
            [".Unfold(f1, value)"] = o => new UnfoldSource(o.ItemType, o.Function, o.Value),
            ["Filter(f1) | Where(f1)"] = o => new Filter(o.Source, o.Function),
            ["Map(f1) | Select(f1)"] = o => o.Mapped,
            ["MapIndexed(f2)"] = o => new Map(o.Source, new ItemFunction(o.Function, IndexAt: 0)),
            ["Indexed()"] = o => new Map(o.Source, new ItemFunction(Formula.Pair(o.ItemType), IndexAt: 0)),
            ["Cast()"] = o => new Map(o.Source, Formula.Cast(o.ItemType, Effect.Observes)),
            ["Choose(f1)"] = o => new Choose(o.Source, o.Function),
            ["Take(int)"] = o => new Take(o.Source, new Window(WindowKind.Take, o.NotNegative(o.Value), Window.TooFewToTake)),
            ["Truncate(int)"] = o => new Take(o.Source, new Window(WindowKind.Take, o.Value)),
            ["Skip(int)"] = o => Skipped(o, new Window(WindowKind.Skip, o.Value, Window.TooFewToSkip)),
            ["Drop(int)"] = o => Skipped(o, new Window(WindowKind.Skip, o.Value)),
            ["Tail()"] = o => Skipped(o, new Window(WindowKind.Skip, Argument.Of(1, o.Int32), (_, _) => Missing.Empty(isLinq: false))),
            ["TakeWhile(f1)"] = o => new TakeWhile(o.Source, o.Function),
            ["SkipWhile(f1)"] = o => new SkipWhile(o.Source, o.Function),
            ["Scan(f2, value)"] = o => new Scan(o.Source, o.Function, o.Value),
            ["Pairwise()"] = o => new Pairwise(o.Source, o.ItemType),
            ["Distinct() | Distinct(comparer) | DistinctBy(f1) | DistinctBy(f1, comparer)"] = o => new Distinct(o.Source, o.FunctionIfThereAre(1), o.Comparer),
            ["Append(items)"] = o => new Concat(o.Source, o.Other, o.ItemType),
            ["Concat()"] = o => Concatenated(o, o.Source),
            [".Concat(items)"] = o => Concatenated(o, new AsSeq(o.Other)),
            ["Collect(f1) | SelectMany(f1) | SelectMany(f1, f2)"] = o => new Flatten(o.Source, o.Inner, o.FunctionIfThereAre(2)),
            ["Zip(items) | Map2(f2, items)"] = o => new Zip(o.Source, o.Other, o.FunctionIfThereAre(1) ?? Formula.Pair(o.ItemType)),
        },
        Sinks =
        {
            ["Sum() | SumBy(f1)"] = o => new Sum(o.Mapped, o.ResultType, o.ResultType, IsAverage: false, IsLinq: false),
            ["Average() | AverageBy(f1)"] = Averaged,
            ["Min() | Min(comparer) | MinBy(f1) | MinBy(f1, comparer)"] = o => new Extreme(o.Source, IsMax: false, Order.Seq, o.FunctionIfThereAre(1), o.Comparer),
            ["Max() | Max(comparer) | MaxBy(f1) | MaxBy(f1, comparer)"] = o => new Extreme(o.Source, IsMax: true, Order.Seq, o.FunctionIfThereAre(1), o.Comparer),
            ["Length()"] = o => new Count(Uncomputed(o), o.ResultType),
            ["IsEmpty()"] = o => new Any(Uncomputed(o), IsNegated: true),
            ["Fold(f2, value)"] = o => new Fold(o.Source, o.Function, o.Value),
            ["Reduce(f2)"] = o => new Reduce(o.Source, o.Function, IsLinq: false),
            ["Exists(f1)"] = o => new Any(new Filter(o.Source, o.Function)),
            ["ForAll(f1)"] = o => new All(o.Source, o.Function),
            ["Contains(value) | Contains(value, comparer)"] = o => new Contains(o.Source, o.Value, o.Comparer),
            ["Head() | TryHead()"] = o => new First(o.Source, IfMissing(o, Empty)),
            ["Find(f1) | TryFind(f1)"] = o => new First(new Filter(o.Source, o.Function), IfMissing(o, NotFound)),
            ["Pick(f1) | TryPick(f1)"] = o => new First(new Choose(o.Source, o.Function), IfMissing(o, NotFound)),
            ["Last() | TryLast()"] = o => new Last(o.Source, IfMissing(o, Empty)),
            ["ExactlyOne()"] = o => new Only(o.Source, Empty, $"throw {Spelling.SeqRules}.MoreThanOne();"),
            ["TryExactlyOne()"] = o => new Only(o.Source, Missing.None, "return default;"),
            ["Item(int)"] = o => At(o, o.NotNegative(o.Value, name: "index"), new Missing(loop => $"throw {Spelling.SeqRules}.IndexPastEnd({loop.ValueOf(o.Value)});")),
            ["TryItem(int)"] = o => At(o, o.Value, Missing.None),
            ["Iterate(f1)"] = o => new Iterate(o.Source, o.Function),
            ["IterateIndexed(f2)"] = o => new Iterate(o.Source, new ItemFunction(o.Function, IndexAt: 0)),
            ["ToArray() | ToList()"] = o => new Gather(o.Source, IsList: o.Call.Method.Name == "ToList"),
            ["ToHashSet() | ToHashSet(comparer)"] = o => new ToHashSet(o.Source, o.ResultType, o.Comparer),
            [ToDictionary] = o => new ToDictionary(o.Source, o.ResultType, o.Function, o.FunctionIfThereAre(2), o.Comparer),
            ["ToConsList()"] = o => new ToConsList(o.Source),
        },
    };

    public static RangeSource Range(Operands o)
    {
        var (start, count) = (o.Values[0], o.Values[1]);
        if (!(count.Constant >= 0 && (long?)start.Constant + count.Constant <= int.MaxValue))
        {
            o.Checks.Add(new Check(loop => $"global::Functional.Seq.Range({loop.ValueOf(start)}, {loop.ValueOf(count)});"));
        }

        return new RangeSource(start, count);
    }

    public static RepeatSource Repeat(Operands o, Argument value, Argument count) =>
        new(value, o.NotNegative(count, "global::System.ArgumentOutOfRangeException.ThrowIfNegative"));

    private static Missing IfMissing(Operands o, Missing otherwise) => o.Call.Method.Name.StartsWith("Try", StringComparison.Ordinal) ? Missing.None : otherwise;

    private static Sum Averaged(Operands o)
    {
        var items = o.Mapped;
        bool widens = !SymbolEqualityComparer.Default.Equals(items.ItemType, o.ResultType);
        var total = items.ItemType.SpecialType == SpecialType.System_UInt64 ? items.ItemType : o.Compilation.GetSpecialType(SpecialType.System_Int64);
        return new Sum(items, widens ? total : o.ResultType, o.ResultType, IsAverage: true, IsLinq: false);
    }

    private static First At(Operands o, Argument index, Missing missing) => new(Skipped(o, new Window(WindowKind.Skip, index)), missing) { Index = index };

    private static Step Uncomputed(Operands o) => o.Source is Map { Initializes: true } map ? map.Upstream : o.Source;

    private static Step Skipped(Operands o, Window window) => o.Source switch
    {
        Map { Initializes: true } map => map with { Upstream = new Skip(map.Upstream, window), Initializes = false },
        EnumeratorSource => throw o.Refuse("its source may be able to pass over items without computing them"),
        _ => new Skip(o.Source, window),
    };

    private static Flatten Concatenated(Operands o, Step sequences)
    {
        var part = new Argument(sequences.ItemType, "part");
        var items = SourceReader.Read(part, null, o.ItemType, o.Compilation, isChecked: false);
        return new Flatten(sequences, new Inner(Formula.Identity(part.Type), part, [], items), null);
    }
}
