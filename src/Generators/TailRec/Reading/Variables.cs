using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Tells when the compiler passes an expression by reference, and when it passes a copy.</summary>
internal static class Variables
{
    /// <summary>How the expression can be referred to: <c>Ref</c>, <c>RefReadOnly</c>, or <c>None</c> if it is only a value.</summary>
    public static RefKind Access(IOperation operation, RecursiveMethod method)
    {
        bool isReadOnly = false;
        while (Container(operation) is { } container)
        {
            isReadOnly |= operation is IFieldReferenceOperation { Field.IsReadOnly: true };
            operation = container;
        }

        var root = RootAccess(operation, method);
        return root == RefKind.Ref && isReadOnly ? RefKind.RefReadOnly : root;
    }

    /// <summary>The local or the value parameter that the variable is, or is a part of.</summary>
    public static ISymbol? Local(IOperation operation)
    {
        while (Container(operation) is { } container)
        {
            operation = container;
        }

        return operation switch
        {
            ILocalReferenceOperation { Local: { IsRef: false } local } => local,
            IParameterReferenceOperation { Parameter: { RefKind: RefKind.None } parameter } when !IsPrimary(parameter) => parameter,
            _ => null,
        };
    }

    /// <summary>The struct that the variable lies in.</summary>
    public static IOperation? Container(IOperation operation) => operation switch
    {
        IFieldReferenceOperation { Field.RefKind: RefKind.None, Instance: { Type.IsReferenceType: false } instance } => instance,
        IInlineArrayAccessOperation { Instance: var instance } when !Types.IsSpan(operation.Type) => instance,
        _ => null,
    };

    /// <summary>In a method, a primary constructor's parameter is a field of <c>this</c>.</summary>
    public static bool IsPrimary(IParameterSymbol parameter) => parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    private static RefKind RootAccess(IOperation operation, RecursiveMethod method) => operation switch
    {
        ILocalReferenceOperation { Local: var local } => local.IsConst ? RefKind.None : Writable(local.RefKind != RefKind.RefReadOnly),
        IParameterReferenceOperation { Parameter: var parameter } when IsPrimary(parameter) => Writable(!IsReadOnly(method)),
        IParameterReferenceOperation { Parameter: var parameter } => Writable(parameter.RefKind is not (RefKind.In or RefKind.RefReadOnlyParameter)),
        IInstanceReferenceOperation { Type.IsValueType: true } => Writable(!IsReadOnly(method)),
        IFieldReferenceOperation { Field: var field } => field.IsConst ? RefKind.None : field.RefKind != RefKind.None ? field.RefKind : Writable(!field.IsReadOnly),
        IArrayElementReferenceOperation { Indices: [var index, ..] } => Types.Is(index.Type, "System", "Range") ? RefKind.None : RefKind.Ref,
        IInvocationOperation call => call.TargetMethod.RefKind,
        IFunctionPointerInvocationOperation call => call.GetFunctionPointerSignature().RefKind,
        IPropertyReferenceOperation reference => reference.Property.RefKind,
        IImplicitIndexerReferenceOperation { IndexerSymbol: IPropertySymbol indexer } => indexer.RefKind,
        ISimpleAssignmentOperation { IsRef: true } assignment => Access(assignment.Target, method),
        IConditionalOperation { IsRef: true, WhenFalse: { } otherwise } choice =>
            Writable(Access(choice.WhenTrue, method) == RefKind.Ref && Access(otherwise, method) == RefKind.Ref),
        { Kind: OperationKind.None } when operation.ChildOperations.FirstOrDefault()?.Type is IPointerTypeSymbol => RefKind.Ref,
        _ => RefKind.None,
    };

    private static bool IsReadOnly(RecursiveMethod method) => method.Symbol.IsReadOnly || method.Symbol.ContainingType.IsReadOnly;

    private static RefKind Writable(bool isWritable) => isWritable ? RefKind.Ref : RefKind.RefReadOnly;
}
