using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Stages;
using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Follows the items from their sources to the sink, as terms.</summary>
internal sealed class RouteReader(Loop loop, Kernel kernel)
{
    // The parameters of the lambdas so far, by where they are declared.
    private readonly Dictionary<int, Value> _variables = [];

    public Hazards Hazards { get; } = new();

    /// <summary>The items of a lane, from the index <paramref name="start"/> on.</summary>
    public Value Items(Lane lane, string start)
    {
        var source = lane.Run.Source;
        Unless(lane.Run.LiveEnd is null && !source.IsBackwards);
        Value items = source is RangeSource ? kernel.Counting(lane.Run.At(start)) : kernel.Loading(Unless(lane.Run.Memory), start, source.ItemType);
        return lane.Maps.Aggregate(items, (value, map) => Apply(map, value));
    }

    public Value Follow(Value item, RouteStep step)
    {
        switch (step)
        {
            case RouteStep.Map map:
                return Apply(map.Function, map.Outer is null ? Arguments(item, map.Index) : [Outer(map.Outer), item]);
            case RouteStep.Filter filter:
                Hazards.Filter(Test(filter.Predicate, Arguments(item, filter.Index)));
                return item;
            case RouteStep.TakeWhile takeWhile:
                Hazards.Add(Masks.Not(Test(takeWhile.Predicate, Arguments(item, takeWhile.Index))));
                return item;
            case RouteStep.Take take:
                // The scalar loop takes the last item, and so does the stopping.
                InStep($"{take.Left} - 1", $"{take.Left} -=");
                return item;
            case RouteStep.Flatten flatten:
                return Flatten(item, flatten.Inner, flatten.Combine);
            case RouteStep.Zip zip when kernel.Inner is null:
                InStep($"{zip.Other.Run.End} - {zip.Position}", $"{zip.Position} +=");
                var other = Items(zip.Other, zip.Position);
                return Apply(zip.Combine, item, other);
            default:
                throw new NotVectorException();
        }
    }

    public Term Test(Function predicate, params Value[] arguments) => kernel.Term(Apply(predicate, arguments), predicate.ResultType);

    public Value Apply(Function function, params Value[] arguments) => function switch
    {
        Lambda lambda => Reader(lambda, arguments).Result(lambda.ResultType),
        Affine affine => affine.Parts.Aggregate(arguments[0], (value, part) => Apply(part, value)),
        Formula { IsPair: true } => new TupleValue(arguments),
        RangeVariables { Let: null } query => new QueryValue(ByName(query.Parameters, arguments)),
        RangeVariables query => new QueryValue(ByName(query.Parameters, arguments).SetItem(query.LetName!, Apply(query.Let, arguments))),
        _ => throw new NotVectorException(),
    };

    public ExpressionReader Reader(Lambda lambda, params Value[] arguments) => Reader(lambda.Body, ByKey(lambda, arguments));

    private static IEnumerable<(int Key, Value Value)> ByKey(Lambda lambda, Value[] arguments)
    {
        var values = ByName(lambda.Parameters, arguments);
        return lambda.Body.Uses.Where(use => values.ContainsKey(use.Symbol.Name)).Select(use => (use.Key, values[use.Symbol.Name]));
    }

    private static ImmutableDictionary<string, Value> ByName(ImmutableArray<string> parameters, Value[] arguments) =>
        parameters
            .Zip(arguments, (name, value) => (value as QueryValue)?.Variables ?? ImmutableDictionary<string, Value>.Empty.Add(name, ExpressionReader.Named(value, Lambda.ReadableName(name))))
            .Aggregate(ImmutableDictionary<string, Value>.Empty, (all, next) => all.SetItems(next));

    private static Value Outer(Item item) => item.RangeVariables is { } variables
        ? new QueryValue(variables.ToImmutableDictionary(variable => variable.Key, variable => Outer(variable.Value)))
        : new Uniform(item.Name, item.Name);

    private ExpressionReader Reader(UserCode code, IEnumerable<(int Key, Value Value)> parameters)
    {
        Unless(!code.IsAsync);
        Bind(parameters);
        return new(loop, kernel, Hazards, code, _variables);
    }

    private void Bind(IEnumerable<(int Key, Value Value)> parameters)
    {
        foreach (var (key, value) in parameters)
        {
            _variables[key] = value;
        }
    }

    // Maps and filters over an array that is the same for every outer item.
    private Value Flatten(Value outer, Inner inner, Function? combine)
    {
        Step[] steps = [.. inner.Steps.SelfAndUpstream().Reverse()];
        if (inner is not { Result: null, Selector: { IsIndexed: false, Function: Lambda selector } }
            || steps[0] is not MemorySource { Kind: MemoryKind.ArrayOrString, Windows.IsEmpty: true, IsBackwards: false, Collection: { Code: { } code } collection } source
            || inner.Setup.OfType<Argument>().Any(argument => argument != collection))
        {
            throw new NotVectorException();
        }

        Unless(collection.Type is IArrayTypeSymbol or { SpecialType: SpecialType.System_String });
        var memory = Unless(Reader(code, ByKey(selector, [outer])).Result(collection.Type) as Uniform);
        var item = steps.Skip(1).Aggregate((Value)kernel.Nesting(memory.Text, source.ItemType), (value, step) => step switch
        {
            Map { Function: { IsIndexed: false } map } => Apply(map.Function, value),
            Filter { Predicate: { IsIndexed: false } filter } => Follow(value, new RouteStep.Filter(filter.Function)),
            AsSeq => value,
            _ => throw new NotVectorException(),
        });
        return combine is null ? item : Apply(combine, outer, item);
    }

    private Value[] Arguments(Value item, RouteIndex? index)
    {
        if (index is null)
        {
            return [item];
        }

        // The variable holds the index of the item before.
        Unless(kernel.Inner is null);
        InStep($"int.MaxValue - {VectorNames.Math}.Max({index.Variable}, 0)", $"{index.Variable} +=");
        var indices = kernel.Counting($"{index.Variable} + 1");
        return index.IsFirst ? [indices, item] : [item, indices];
    }

    // A counter that moves with the source's index, which it no longer does behind a filter.
    private void InStep(string limit, string update)
    {
        Unless(!Hazards.HasFilter);
        kernel.Follow(limit, update);
    }
}
