using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Bodies;

/// <summary>What one use may do to a variable, or to a part of it.</summary>
internal enum Mutation
{
    None,
    Direct,

    /// <summary>A reference is taken, through which the variable can change at any time.</summary>
    Alias,
}

/// <summary>
/// Tells whether a use of a variable may change it. The compiler's data flow analysis cannot: it misses a call on a type
/// parameter, a <c>ref</c> extension member, a getter in a pattern and a span over an inline array.
/// </summary>
internal static class Mutations
{
    public static bool MayChange(IOperation use) => Of(use) != Mutation.None;

    public static Mutation Of(IdentifierNameSyntax use, SemanticModel model) => model.GetOperation(use) is { } operation ? Of(operation) : Mutation.Direct;

    public static Mutation Of(IOperation use)
    {
        while (use.Type is { IsReferenceType: false } && IsPartOf(use.Parent, use))
        {
            use = use.Parent!;
        }

        return ByReference(use.Syntax) ?? (IsAssigned(use) ? Mutation.Direct : use.Type is { IsReferenceType: false } type ? InPlace(use, type) : Mutation.None);
    }

    public static bool IsAssigned(IOperation target) => target.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == target,
        ITupleOperation tuple => IsAssigned(tuple),
        var parent => parent is IIncrementOrDecrementOperation,
    };

    public static bool IsMutableStruct(ITypeSymbol type) =>
        type is ITypeParameterSymbol { IsReferenceType: false } or { TypeKind: TypeKind.Struct, IsReadOnly: false, OriginalDefinition.SpecialType: SpecialType.None };

    private static bool IsPartOf(IOperation? part, IOperation whole) => part switch
    {
        IFieldReferenceOperation { Field.IsReadOnly: false } or IEventReferenceOperation { Parent: not IEventAssignmentOperation } => true,
        IInlineArrayAccessOperation element => element.Instance == whole && element.Type is { IsRefLikeType: false },
        _ => false,
    };

    // The syntax says so even where the call is dynamic, or not bound yet.
    private static Mutation? ByReference(SyntaxNode use) => use.Parent switch
    {
        ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax or CheckedExpressionSyntax => ByReference(use.Parent),
        ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword } => Mutation.Direct,
        ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.RefKeyword } or RefExpressionSyntax or MakeRefExpressionSyntax
            or PrefixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.AddressOfExpression } => Mutation.Alias,
        _ => null,
    };

    private static Mutation InPlace(IOperation use, ITypeSymbol type)
    {
        bool isMutable = IsMutableStruct(type);
        if (use is IFieldReferenceOperation { Field.IsFixedSizeBuffer: true }
            || (isMutable && (use.Syntax.Parent is EqualsValueClauseSyntax { Parent.Parent.Parent: FixedStatementSyntax }
                || CopiedAttributes.Has(type, "System.Runtime.CompilerServices", "InlineArrayAttribute"))))
        {
            return Mutation.Alias;
        }

        var user = use.Parent is IConversionOperation { IsImplicit: true } conversion && (conversion.Conversion.IsIdentity || conversion.Parent is IForEachLoopOperation)
            ? conversion.Parent
            : use.Parent;
        return user switch
        {
            IArgumentOperation { Parameter.RefKind: RefKind.Ref } => Mutation.Alias,
            IConditionalAccessOperation when type is ITypeParameterSymbol => Mutation.Direct,
            IImplicitIndexerReferenceOperation indexer when indexer.Instance != use => Mutation.None,
            IInvocationOperation or IPropertyReferenceOperation or IEventReferenceOperation or IImplicitIndexerReferenceOperation
                or IForEachLoopOperation or ISpreadOperation or IAwaitOperation or IDeconstructionAssignmentOperation => ByCalls([user]),
            IIsPatternOperation or ISwitchExpressionOperation or ISwitchOperation when isMutable =>
                ByCalls(user.Descendants().Where(part => part is IPatternOperation || part.Parent is IPropertySubpatternOperation)),

            // A member that is chosen at run time, or that another generator has yet to add.
            IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation or IInvalidOperation or { Kind: OperationKind.None }
                when isMutable && use.Syntax.Parent is not ArgumentSyntax => Mutation.Direct,
            _ => Mutation.None,
        };

        Mutation ByCalls(IEnumerable<IOperation> users) =>
            users.SelectMany(Calls.Of).OfType<IMethodSymbol>().Select(method => OfReceiver(method, type)).DefaultIfEmpty().Max();
    }

    private static Mutation OfReceiver(IMethodSymbol method, ITypeSymbol receiver)
    {
        if ((method.ContainingType.ExtensionParameter ?? (method.IsExtensionMethod ? (method.ReducedFrom ?? method).Parameters[0] : null)) is { } extended)
        {
            return extended.RefKind == RefKind.Ref ? Mutation.Alias : Mutation.None;
        }

        // A Nullable passes ToString, Equals and GetHashCode on to its value.
        bool changes = !method.IsReadOnly && IsMutableStruct(method.IsOverride ? Nullables.Unwrap(receiver) : receiver)
            && (receiver is ITypeParameterSymbol || SymbolEqualityComparer.Default.Equals(method.ContainingType.OriginalDefinition, receiver.OriginalDefinition));
        return !changes ? Mutation.None : method is { RefKind: not RefKind.None } or { ReturnType.IsRefLikeType: true } ? Mutation.Alias : Mutation.Direct;
    }
}
