using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Bodies;

/// <summary>Names the methods that one operation runs or takes as a delegate, including those that the compiler calls for it.</summary>
internal static class Calls
{
    /// <summary>The operation's own, without those of its operands. A null stands for a method that it does not need.</summary>
    public static IMethodSymbol?[] Of(IOperation operation) => operation switch
    {
        IInvocationOperation call => [call.TargetMethod],
        IMethodReferenceOperation reference => [reference.Method],
        IObjectCreationOperation creation => [creation.Constructor],
        IBinaryOperation binary => [binary.OperatorMethod],
        IUnaryOperation unary => [unary.OperatorMethod],
        IConversionOperation conversion => [conversion.OperatorMethod],
        ICompoundAssignmentOperation compound => [compound.OperatorMethod, compound.InConversion.MethodSymbol, compound.OutConversion.MethodSymbol],
        IIncrementOrDecrementOperation step => [step.OperatorMethod],
        IPropertyReferenceOperation reference => Accessors(reference.Property, reference),
        IEventReferenceOperation { Event: var @event, Parent: IEventAssignmentOperation change } when change.EventReference == operation =>
            [change.Adds ? @event.AddMethod : @event.RemoveMethod],
        IImplicitIndexerReferenceOperation indexer => [.. Accessors(indexer.LengthSymbol, use: null), .. Accessors(indexer.IndexerSymbol, indexer)],
        IListPatternOperation list => [.. Accessors(list.LengthSymbol, use: null), .. Accessors(list.IndexerSymbol, use: null)],
        ISlicePatternOperation slice => Accessors(slice.SliceSymbol, use: null),
        IRecursivePatternOperation pattern => [pattern.DeconstructSymbol as IMethodSymbol],
        ICollectionExpressionOperation collection => [collection.ConstructMethod],
        IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment } => [.. Deconstructing(operation.SemanticModel!.GetDeconstructionInfo(assignment))],
        IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop } => Enumerating(loop, operation.SemanticModel!),
        ISpreadOperation spread => Members(spread.Operand.Type, WellKnownMemberNames.GetEnumeratorMethodName),
        IAwaitOperation { Syntax: AwaitExpressionSyntax awaiting } => [operation.SemanticModel!.GetAwaitExpressionInfo(awaiting).GetAwaiterMethod],
        IUsingOperation statement => Disposing(statement.Resources, statement.IsAsynchronous),
        IUsingDeclarationOperation declaration => Disposing(declaration.DeclarationGroup, declaration.IsAsynchronous),
        _ => [],
    };

    private static IMethodSymbol?[] Accessors(ISymbol? member, IOperation? use) => member is not IPropertySymbol property
        ? [member as IMethodSymbol]
        : use?.Parent switch
        {
            INameOfOperation => [],
            ISimpleAssignmentOperation assignment when assignment.Target == use => [property.SetMethod ?? property.GetMethod],
            IAssignmentOperation assignment when assignment.Target == use => [property.GetMethod, property.SetMethod],
            IIncrementOrDecrementOperation => [property.GetMethod, property.SetMethod],
            ITupleOperation when Mutations.IsAssigned(use) => [property.SetMethod ?? property.GetMethod],
            _ => [property.GetMethod],
        };

    private static IEnumerable<IMethodSymbol?> Deconstructing(DeconstructionInfo info) => info.Nested.SelectMany(Deconstructing).Prepend(info.Method);

    private static IMethodSymbol?[] Enumerating(CommonForEachStatementSyntax loop, SemanticModel model)
    {
        var info = model.GetForEachStatementInfo(loop);
        var parts = loop is ForEachVariableStatementSyntax variables ? Deconstructing(model.GetDeconstructionInfo(variables)) : [];
        return [info.GetEnumeratorMethod, info.MoveNextMethod, info.CurrentProperty?.GetMethod, .. parts];
    }

    private static IMethodSymbol?[] Disposing(IOperation resources, bool isAsync) => Members(
        resources is IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var first, ..] }, ..] } ? first.Symbol.Type : resources.Type,
        isAsync ? WellKnownMemberNames.DisposeAsyncMethodName : WellKnownMemberNames.DisposeMethodName);

    // The compiler does not say which method it chose. It is the type's own without parameters, if there is one.
    private static IMethodSymbol?[] Members(ITypeSymbol? type, string name) =>
        [.. type?.GetMembers(name).OfType<IMethodSymbol>().Where(method => method.Parameters.IsEmpty) ?? []];
}
