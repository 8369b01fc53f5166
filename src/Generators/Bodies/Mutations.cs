using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Bodies;

/// <summary>
/// Tells whether a use of a variable may change it. The compiler's data flow analysis cannot: it misses a call on a type
/// parameter, a <c>ref</c> extension member, a getter in a pattern and a span over an inline array.
/// </summary>
internal static class Mutations
{
    /// <summary>Whether the use may change the variable or a part of it, or takes a reference through which other code could.</summary>
    public static bool MayChange(IOperation use)
    {
        while (use.Type is { IsReferenceType: false } && IsPartOf(use.Parent, use))
        {
            use = use.Parent!;
        }

        return IsAssigned(use) || IsReferredTo(use.Syntax) || (use.Type is { IsReferenceType: false } type && ChangesInPlace(use, type));
    }

    public static bool IsAssigned(IOperation target) => target.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == target,
        ITupleOperation tuple => IsAssigned(tuple),
        var parent => parent is IIncrementOrDecrementOperation or IAddressOfOperation,
    };

    private static bool IsPartOf(IOperation? part, IOperation whole) => part switch
    {
        IFieldReferenceOperation { Field.IsReadOnly: false } or IEventReferenceOperation { Parent: not IEventAssignmentOperation } => true,
        IInlineArrayAccessOperation element => element.Instance == whole && element.Type is { IsRefLikeType: false },
        _ => false,
    };

    // The syntax says so even where the call is dynamic, or not bound yet.
    private static bool IsReferredTo(SyntaxNode use) => use.Parent switch
    {
        ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax or CheckedExpressionSyntax => IsReferredTo(use.Parent),
        ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
        var parent => parent is RefExpressionSyntax or MakeRefExpressionSyntax,
    };

    private static bool ChangesInPlace(IOperation use, ITypeSymbol type)
    {
        if (use is IFieldReferenceOperation { Field.IsFixedSizeBuffer: true }
            || (IsMutable(type) && CopiedAttributes.Has(type, "System.Runtime.CompilerServices", "InlineArrayAttribute")))
        {
            return true;
        }

        var user = use.Parent is IConversionOperation { IsImplicit: true } conversion && (conversion.Conversion.IsIdentity || conversion.Parent is IForEachLoopOperation)
            ? conversion.Parent
            : use.Parent;
        return user switch
        {
            IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.Ref,
            IConditionalAccessOperation => type is ITypeParameterSymbol,
            IImplicitIndexerReferenceOperation indexer when indexer.Instance != use => false,
            IInvocationOperation or IPropertyReferenceOperation or IEventReferenceOperation or IImplicitIndexerReferenceOperation
                or IForEachLoopOperation or ISpreadOperation or IAwaitOperation or IDeconstructionAssignmentOperation => Changes(user),
            IIsPatternOperation or ISwitchExpressionOperation or ISwitchOperation =>
                IsMutable(type) && user.Descendants().Any(part => (part is IPatternOperation || part.Parent is IPropertySubpatternOperation) && Changes(part)),
            _ => false,
        };

        bool Changes(IOperation operation) => Calls.Of(operation).Any(method => method is not null && ChangesReceiver(method, type));
    }

    private static bool ChangesReceiver(IMethodSymbol method, ITypeSymbol receiver) =>
        (method.ContainingType.ExtensionParameter ?? (method.IsExtensionMethod ? (method.ReducedFrom ?? method).Parameters[0] : null)) is { } extended
            ? extended.RefKind == RefKind.Ref
            : !method.IsReadOnly && IsMutable(receiver)
                && (receiver is ITypeParameterSymbol || SymbolEqualityComparer.Default.Equals(method.ContainingType.OriginalDefinition, receiver.OriginalDefinition));

    private static bool IsMutable(ITypeSymbol type) =>
        type is ITypeParameterSymbol or { TypeKind: TypeKind.Struct, IsReadOnly: false, OriginalDefinition.SpecialType: SpecialType.None };
}
