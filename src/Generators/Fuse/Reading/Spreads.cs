using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

/// <summary>Finds the collection expressions <c>[.. items]</c> that the compiler turns into <c>ToList</c> or <c>ToArray</c>.</summary>
internal static class Spreads
{
    /// <summary>The items, if the operation is such an expression and a call can stand in its place.</summary>
    public static IOperation? ItemsOf(IOperation operation) =>
        operation is ICollectionExpressionOperation { Elements: [ISpreadOperation { ElementConversion.IsIdentity: true } spread], Type: var type }
        && (type is IArrayTypeSymbol || type is { Name: "List", ContainingAssembly.Name: "System.Collections" })
        && HasFixedTarget(operation)
            ? spread.Operand
            : null;

    // A call has a type of its own, which must not get a say in overload resolution or type inference.
    private static bool HasFixedTarget(IOperation value) => value.Parent switch
    {
        IConversionOperation or IConditionalOperation or ICoalesceOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation => HasFixedTarget(value.Parent),
        IVariableInitializerOperation or ISimpleAssignmentOperation => true,
        IReturnOperation => value.Syntax.FirstAncestorOrSelf<SyntaxNode>(node => node is AnonymousFunctionExpressionSyntax or QueryExpressionSyntax or LocalFunctionStatementSyntax)
            is null or LocalFunctionStatementSyntax,
        IArgumentOperation { Parent: { IsImplicit: false, Syntax: var call } and (IInvocationOperation or IObjectCreationOperation) } =>
            value.SemanticModel!.GetMemberGroup((call as InvocationExpressionSyntax)?.Expression ?? call).Length == 1,
        _ => false,
    };
}
