using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sinks;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;
using Functional.Generators.Signatures;

namespace Functional.Generators.Fuse.Reading;

/// <summary>What each of LINQ's operators is made of.</summary>
internal static class LinqOperators
{
    public static readonly OperatorTable Table = new()
    {
        Steps =
        {
            [".Range(int, int)"] = o => SeqOperators.Range(o) with { Kinds = Kinds.OtherList },
            [".Repeat(value, int)"] = o => SeqOperators.Repeat(o, o.Values[0], o.Values[1]) with { Kinds = Kinds.OtherList },
            ["Where(f1)"] = o => new Filter(o.Source, o.Function) { Role = LinqRole.Where },
            ["Where(f2)"] = o => new Filter(o.Source, o.IndexLast),
            ["Select(f1)"] = o => new Map(o.Source, o.Function) { Role = LinqRole.Select },
            ["Select(f2)"] = o => new Map(o.Source, o.IndexLast),
            ["Index()"] = o => new Map(o.Source, new ItemFunction(Formula.Pair(o.ItemType), IndexAt: 0)),
            ["OfType()"] = Conversions.OfType,
            ["Cast()"] = Conversions.Cast,
            ["Take(int)"] = o => new Take(o.Source, new Window(WindowKind.Take, o.Value)) { Role = LinqRole.Slice },
            ["Skip(int)"] = Skipped,
            ["TakeWhile(f1) | TakeWhile(f2)"] = o => new TakeWhile(o.Source, o.IndexLast),
            ["SkipWhile(f1) | SkipWhile(f2)"] = o => new SkipWhile(o.Source, o.IndexLast),
            ["Distinct() | Distinct(comparer)"] = o => new Distinct(o.Source, null, o.Comparer) { Role = LinqRole.Distinct },
            ["DistinctBy(f1) | DistinctBy(f1, comparer)"] = o => new Distinct(o.Source, o.Function, o.Comparer),
            ["Concat(items)"] = o => new Concat(o.Source, o.Other, o.ItemType) { Role = LinqRole.Concat },
            ["Append(value)"] = o => new Concat(o.Source, One(o), o.ItemType) { Role = LinqRole.Append },
            ["Prepend(value)"] = o => new Concat(One(o), o.Source, o.ItemType) { Role = LinqRole.Append },
            ["SelectMany(f1)"] = o => new Flatten(o.Source, o.Inner, null) { Role = LinqRole.SelectMany },
            ["SelectMany(f2) | SelectMany(f1, f2) | SelectMany(f2, f2)"] = o => new Flatten(o.Source, o.Inner with { Selector = o.IndexLast }, o.FunctionIfThereAre(2)),
            ["Zip(items) | Zip(items, f2)"] = o => new Zip(o.Source, o.Other, o.FunctionIfThereAre(1) ?? Formula.Pair(o.ItemType)),
        },
        Sinks =
        {
            ["Sum() | Sum(f1)"] = o => Summed(o, isAverage: false),
            ["Average() | Average(f1)"] = o => Summed(o, isAverage: true),
            ["Min() | Min(f1) | Min(comparer) | Max() | Max(f1) | Max(comparer)"] = o =>
                new Extreme(o.Mapped, IsMax(o), o.Call.Method.OriginalDefinition.ReturnType is ITypeParameterSymbol ? Order.Compared : Order.Numeric, null, o.Comparer),
            ["MinBy(f1) | MinBy(f1, comparer) | MaxBy(f1) | MaxBy(f1, comparer)"] = o => new Extreme(o.Source, IsMax(o), Order.Compared, o.Function, o.Comparer),
            ["Count() | Count(f1)"] = o => new Count(Tested(o), o.ResultType) { Asks = Demand.Count },
            ["LongCount() | LongCount(f1)"] = o => new Count(Tested(o, Demand.Pull), o.ResultType),
            ["Aggregate(f2)"] = o => new Reduce(o.Source, o.Function, IsLinq: true) { Asks = Demand.Span },
            ["Aggregate(value, f2) | Aggregate(value, f2, f1)"] = o => new Fold(o.Source, o.Function, o.Value, o.FunctionIfThereAre(2)) { Asks = Demand.Span },
            ["Any() | Any(f1)"] = o => new Any(Tested(o)) { Asks = Demand.Any },
            ["All(f1)"] = o => new All(o.Source, o.Function) { Asks = Demand.Span },
            ["Contains(value)"] = o => new Contains(o.Source, o.Value, null) { Asks = Demand.Contains },
            ["Contains(value, comparer)"] = o => new Contains(o.Source, o.Value, o.Comparer) { Asks = Demand.Span },
            [WithDefaults("First")] = o => new First(Tested(o), IfMissing(o)) { Asks = Demand.First },
            [WithDefaults("Last")] = o => new Last(Tested(o, Demand.Backwards), IfMissing(o)) { Asks = Demand.Last },
            [WithDefaults("Single")] = o => new Only(Tested(o), IfMissing(o), $"throw {Spelling.Fusion}.SecondItem();") { Asks = Demand.Span },
            ["ElementAt(int)"] = o => At(o, Missing.Throws("new global::System.ArgumentOutOfRangeException(\"index\")")),
            ["ElementAtOrDefault(int)"] = o => At(o, Missing.Default),
            ["ToArray() | ToList()"] = o => new Gather(o.Source, IsList: o.Call.Method.Name == "ToList") { Asks = Demand.Collect },
            ["ToHashSet() | ToHashSet(comparer)"] = o => new ToHashSet(o.Source, o.ResultType, o.Comparer),
            [SeqOperators.ToDictionary] = o => new ToDictionary(o.Source, o.ResultType, o.Function, o.FunctionIfThereAre(2), o.Comparer) { Asks = Demand.Span | Demand.Sized },
        },
    };

    public static readonly OperatorTable OfImmutableArray = new()
    {
        Steps =
        {
            ["Where(f1)"] = Table.Steps["Where(f1)"],
            ["Select(f1)"] = Table.Steps["Select(f1)"],
            ["SelectMany(f1, f2)"] = Table.Steps["SelectMany(f1, f2)"],
        },
        Sinks =
        {
            ["Any(f1)"] = Table.Sinks["Any(f1)"],
            ["All(f1)"] = Table.Sinks["All(f1)"],
            ["First(f1) | FirstOrDefault(f1)"] = Table.Sinks["First(f1)"],
            ["Last(f1) | LastOrDefault(f1)"] = Table.Sinks["Last(f1)"],
            ["Single(f1) | SingleOrDefault(f1)"] = Table.Sinks["Single(f1)"],
            ["Aggregate(value, f2) | Aggregate(value, f2, f1)"] = Table.Sinks["Aggregate(value, f2)"],
        },
    };

    private static string WithDefaults(string name) => $"{name}() | {name}(f1) | {name}OrDefault() | {name}OrDefault(f1) | {name}OrDefault(value) | {name}OrDefault(f1, value)";

    private static Missing IfMissing(Operands o) =>
        o.Values.Count > 0 ? Missing.Gives(o.Value)
        : o.Call.Method.Name.EndsWith("OrDefault", StringComparison.Ordinal) ? Missing.Default
        : Missing.Throws(Missing.Empty(isLinq: true));

    private static bool IsMax(Operands o) => o.Call.Method.Name.StartsWith("Max", StringComparison.Ordinal);

    private static RepeatSource One(Operands o) => new(o.Value, Argument.Of(1, o.Int32));

    private static Skip Skipped(Operands o) => new(o.Source, new Window(WindowKind.Skip, o.Value)) { Role = LinqRole.Slice };

    private static First At(Operands o, Missing missing) => new(Skipped(o), missing) { Asks = Demand.First, Index = o.Value };

    private static Step Tested(Operands o, Demand asks = Demand.Span) => o.Functions.Count == 0 ? o.Source : new Filter(o.Source, o.Function) { Asks = asks };

    private static Sum Summed(Operands o, bool isAverage)
    {
        var items = o.Mapped;
        var number = Nullables.Unwrap(items.ItemType).SpecialType;
        var total = number switch
        {
            SpecialType.System_Single => SpecialType.System_Double,
            SpecialType.System_Int32 when isAverage => SpecialType.System_Int64,
            _ => number,
        };
        bool spanDiffers = !Nullables.Is(items.ItemType) && (isAverage ? number is not (SpecialType.System_Decimal or SpecialType.System_Int32) : Spelling.IsInteger(items.ItemType));
        return new Sum(items, o.Compilation.GetSpecialType(total), o.ResultType, isAverage, IsLinq: true) { Asks = Demand.Pull | Demand.Summed.If(spanDiffers) };
    }
}
