using Functional.Generators.Fuse.Chains;
using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

// Chains of calls on an option or a result, which are pipelines of at most one item.
internal sealed partial class PipelineReader
{
    /// <summary>Reads the chain that ends in this call or query.</summary>
    public Pipeline ReadChain(IOperation end)
    {
        var call = ChainCall.Of(end)!;
        var type = call.Operation.TargetMethod.ReturnType;
        var (steps, start) = ReadReceiver(call);
        var functions = ReadFunctions(call);
        var (present, absent) = call switch
        {
            // What the last function gives is not looked into, so it may be a result that is neither case.
            { Name: "Bind" } => (functions[0], ChainEnds.Failure(type)),
            { IsStep: true } => (ChainEnds.Success(type), ChainEnds.Failure(type)),
            _ => ChainEnds.Of(call.Name, type, functions),
        };
        steps = call is { IsStep: true, Name: not "Bind" } ? Then(steps, start, call, functions) : steps;
        return new Pipeline(end, [.. _setup], new Cases(steps, start.Error, present, absent), [.. _code], [.. _calls]);
    }

    private static Step Then(Step steps, Unwrap start, ChainCall call, List<Function> functions) => call.Name switch
    {
        "Map" or "Select" => new Map(steps, functions[0]),
        "Filter" or "Where" => new Filter(steps, functions[0]),
        _ => new Bind(steps, start, functions[0], functions.ElementAtOrDefault(1)),
    };

    private (Step Steps, Unwrap Start) ReadReceiver(ChainCall call)
    {
        Count(call.Operation);
        if (call.ReceiverType.TypeArguments.Concat(call.Operation.TargetMethod.TypeArguments).Any(type => type.TypeKind == TypeKind.Dynamic))
        {
            throw new NotFusableException("its values are dynamic", call.Operation);
        }

        if (ChainCall.Of(call.Receiver) is { IsStep: true } earlier && !stays(earlier.Operation))
        {
            var (steps, start) = ReadReceiver(earlier);
            return (Then(steps, start, earlier, ReadFunctions(earlier)), start);
        }

        if (call.Receiver is IInvocationOperation { IsImplicit: true })
        {
            throw new NotFusableException("an earlier clause of its query stays as written", call.Operation);
        }

        var error = ChainEnds.IsResult(call.ReceiverType) ? new Argument(call.ReceiverType.TypeArguments[1], "error") : null;
        var unwrap = new Unwrap(ReadArgument(call.Receiver, call.ReceiverType, error is null ? "option" : "result"), error);
        return (unwrap, unwrap);
    }

    private List<Function> ReadFunctions(ChainCall call) =>
    [
        .. call.Functions.Select(argument => ReadInlined(argument, call.Operation)
            ?? throw new NotFusableException("its method group has to become a delegate. Use a lambda", call.Operation)),
    ];
}
