using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Chains;

/// <summary>
/// A call on an option or a result that is given functions and nothing else. Such calls run at once, one after the other,
/// so an argument that had to be evaluated between two of them would part the chain.
/// </summary>
/// <param name="Operation">The call.</param>
/// <param name="Receiver">The option or result.</param>
/// <param name="Functions">The other arguments, in the order of the parameters.</param>
internal sealed record ChainCall(IInvocationOperation Operation, IOperation Receiver, ImmutableArray<IArgumentOperation> Functions)
{
    public string Name => Operation.TargetMethod.Name;

    public INamedTypeSymbol ReceiverType =>
        Operation.TargetMethod.IsStatic ? (INamedTypeSymbol)Operation.TargetMethod.Parameters[0].Type : Operation.TargetMethod.ContainingType;

    /// <summary>Whether it passes <c>None</c> or an error on untouched, so that the chain can go on after it.</summary>
    public bool IsStep => Name is "Map" or "Select" or "Filter" or "Where" or "Bind" or "SelectMany";

    public static ChainCall? Of(IOperation? operation)
    {
        if (operation is ITranslatedQueryOperation query)
        {
            return Of(query.Operation);
        }

        if (operation is not IInvocationOperation
            {
                TargetMethod.ContainingType: { Name: "OptionChains" or "ResultChains" or "Option" or "Result", ContainingAssembly.Name: "Functional.Collections" },
            } invocation)
        {
            return null;
        }

        List<IArgumentOperation> arguments = [.. invocation.Arguments.OrderBy(argument => argument.Parameter!.Ordinal)];
        var isExtension = invocation.TargetMethod.IsExtensionMethod;
        return (isExtension ? arguments[0].Value : invocation.Instance) is { } receiver
            && new ChainCall(invocation, receiver, [.. arguments.Skip(isExtension ? 1 : 0)]) is var call
            && (call.IsStep || ChainEnds.Has(call.Name)) && call.Functions.All(IsFunction)
                ? call
                : null;
    }

    /// <summary>Whether the expression is a chain that no further call continues.</summary>
    public static bool IsWholeChain(IOperation operation) =>
        !operation.IsImplicit && Of(operation) is { } call
        && !(call.IsStep && Of(operation.Parent is IArgumentOperation argument ? argument.Parent : operation.Parent)?.Receiver == operation);

    private static bool IsFunction(IArgumentOperation argument) =>
        argument.Value is IDelegateCreationOperation { IsImplicit: true, Target: IAnonymousFunctionOperation or IMethodReferenceOperation { Instance: null or IInstanceReferenceOperation } };
}
