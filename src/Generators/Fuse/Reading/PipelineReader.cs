using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sinks;
using Functional.Generators.Fuse.Stages;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

/// <summary>Reads a chain of calls, from its sink back to its sources, into a plan.</summary>
/// <param name="variables">The method's variables.</param>
/// <param name="stays">Tells the calls that are to stay as written, and so become sources.</param>
internal sealed partial class PipelineReader(MethodVariables variables, Func<IOperation, bool> stays)
{
    public const int MostOperators = 128;

    private readonly List<UserCode> _code = [];
    private readonly List<IOperation> _calls = [];
    private List<Setup> _setup = [];

    // A bare source and a sink without a function are a loop already, and LINQ's or Seq's is as good as ours.
    private bool _gains;

    private Compilation Compilation => variables.Model.Compilation;

    /// <summary>Gives null where a loop would save nothing.</summary>
    public Pipeline? Read(IOperation end)
    {
        Sink sink;
        if (end is IForEachLoopOperation loop)
        {
            var statement = (CommonForEachStatementSyntax)loop.Syntax;
            var itemType = variables.Model.GetForEachStatementInfo(statement).ElementType!;
            sink = new Foreach(ReadSequence(loop.Collection, itemType, end).Step, statement, variables);
        }
        else if (Spreads.ItemsOf(end) is { } items)
        {
            sink = new Gather(ReadSequence(items, OperatorCall.ItemTypeOf(end.Type)!, end).Step, IsList: end.Type is not IArrayTypeSymbol) { Asks = Linq.Demand.Collect };
        }
        else
        {
            var call = OperatorCall.Of(end)!;
            sink = ReadCall(call, OperatorTable.For(call).Sinks[call.Signature]!);
            sink = sink with { Upstream = Stamp(sink.Upstream, call) };
        }

        return _gains ? new Pipeline(end, [.. _setup], sink, [.. _code], [.. _calls]) : null;
    }

    /// <summary>Marks the steps that a row has just made as the call's.</summary>
    private static Step Stamp(Step step, OperatorCall call)
    {
        if (step.Call is not null && step.Inputs.All(input => input.Call is not null))
        {
            return step;
        }

        step = step.WithInputs(input => Stamp(input, call));
        return step.Call is null ? step with { Call = call.Operation, IsLinq = call.Vocabulary != Vocabulary.Seq } : step;
    }

    // Cast and OfType take the non-generic interface.
    private static ITypeSymbol? ItemTypeBehindInterface(IOperation receiver) =>
        OperatorCall.Unconverted(receiver).Type is { } type ? SourceReader.OnlyEnumerable(type)?.TypeArguments[0] : null;

    private void Count(IOperation call)
    {
        _calls.Add(call);
        if (_calls.Count > MostOperators)
        {
            throw new NotFusableException($"the pipeline has more than {MostOperators} operators");
        }
    }

    private T ReadCall<T>(OperatorCall call, Func<Operands, T> row)
    {
        var operands = new Operands(call, Compilation);
        Count(call.Operation);
        if (call.ReceiverArgument is { } receiverArgument && call.Operation.Arguments[0] != receiverArgument)
        {
            throw operands.Refuse("its source is not its first argument");
        }

        List<Check> first = [], last = [];
        if (call.Receiver is { } receiver)
        {
            var itemType = OperatorCall.ItemTypeOf(call.ReceiverArgument?.Parameter!.Type ?? receiver.Type) ?? ItemTypeBehindInterface(receiver)
                ?? throw operands.Refuse("its source is not a generic sequence");
            operands.Source = ReadChecked(receiver, itemType, call, call.ReceiverArgument?.Parameter, first);
        }

        SortedList<int, Function> functions = [];
        SortedList<int, Argument> values = [];
        foreach (var argument in call.Arguments)
        {
            var parameter = argument.Parameter!;
            switch (OperatorCall.ShapeOf(parameter))
            {
                case "items":
                    operands.Other = ReadChecked(argument.Value, OperatorCall.ItemTypeOf(parameter.Type)!, call, parameter, last);
                    break;
                case "comparer":
                    operands.Comparer = ReadArgument(argument.Value, parameter.Type, parameter.Name);
                    break;
                case "int" or "value":
                    values.Add(parameter.Ordinal, ReadArgument(argument.Value, parameter.Type, parameter.Name));
                    break;
                default:
                    functions.Add(parameter.Ordinal, ReadFunction(argument, operands, last));
                    break;
            }
        }

        operands.Functions.AddRange(functions.Values);
        operands.Values.AddRange(values.Values);
        var result = row(operands);
        _setup.AddRange([.. first, .. operands.Checks, .. last]);
        return result;
    }

    private Step ReadChecked(IOperation value, ITypeSymbol itemType, OperatorCall call, IParameterSymbol? parameter, List<Check> checks)
    {
        bool checksDefault = parameter?.Type.Name == "ImmutableArray";
        var (step, collection) = ReadSequence(value, itemType, call.Operation, type => !type.IsValueType || checksDefault);
        if (collection is { Type.IsValueType: false })
        {
            checks.Add(Check.NotNull(collection, parameter!.Name));
        }
        else if (collection is not null && checksDefault)
        {
            checks.Add(new Check(loop => call.Vocabulary == Vocabulary.Seq
                ? $"global::Functional.SeqSources.ToSeq({loop.ValueOf(collection)});"
                : $"{loop.ValueOf(collection)}.GetEnumerator();"));
        }

        return step;
    }

    /// <summary>Gives the steps and, if they are a bare collection, the argument that holds it.</summary>
    private (Step Step, Argument? Collection) ReadSequence(IOperation value, ITypeSymbol itemType, IOperation consumer, Func<ITypeSymbol, bool>? isChecked = null)
    {
        if (itemType.TypeKind == TypeKind.Dynamic)
        {
            throw new NotFusableException("its items are dynamic", consumer);
        }

        value = OperatorCall.Unconverted(value);
        var call = OperatorCall.Of(value);
        if (call is not null && !stays(call.Operation) && OperatorTable.For(call).Steps[call.Signature] is { } row)
        {
            var step = Stamp(ReadCall(call, row), call);
            _gains |= step.Call == call.Operation && step is not AsSeq;
            bool isWidened = !Compilation.ClassifyConversion(step.ItemType, itemType).IsIdentity;
            return (isWidened ? new Map(step, Formula.Identity(itemType)) { Call = call.Operation } : step, null);
        }

        var collection = value.Syntax is ExpressionSyntax ? ReadArgument(value, value.Type!, "source") : QueryPrefix.Read(value, consumer);
        if (collection.Code is null)
        {
            _setup.Add(collection);
        }

        return (SourceReader.Read(collection, call, itemType, Compilation, isChecked?.Invoke(collection.Type) ?? false) with { Call = value }, collection);
    }

    private Argument ReadArgument(IOperation value, ITypeSymbol type, string name)
    {
        if (type.SpecialType == SpecialType.System_Int32 && value.ConstantValue.Value is int constant)
        {
            return Argument.Of(constant, type);
        }

        var argument = new Argument(type, (value.Syntax as IdentifierNameSyntax)?.Identifier.ValueText ?? name) { Code = UserCode.Of(value, variables) };
        _setup.Add(argument);
        return argument;
    }
}
