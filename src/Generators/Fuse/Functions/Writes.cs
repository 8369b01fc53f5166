using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Functions;

internal enum Write
{
    None,
    Direct,

    /// <summary>A reference is taken, through which the variable can change at any time.</summary>
    Alias,
}

/// <summary>Tells whether a mention of a variable may change it, or a part of it.</summary>
internal static class Writes
{
    public static Write Of(ExpressionSyntax use, SemanticModel model)
    {
        while (true)
        {
            switch (use.Parent)
            {
                case ParenthesizedExpressionSyntax or CheckedExpressionSyntax or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }:
                    use = (ExpressionSyntax)use.Parent;
                    continue;
                case ArgumentSyntax { Parent: TupleExpressionSyntax tuple }:
                    return IsAssigned(tuple) ? Write.Direct : Write.None;
                case MemberAccessExpressionSyntax access when access.Expression == use:
                    if (model.GetSymbolInfo(access).Symbol is not IFieldSymbol || !IsMutableStruct(model.GetTypeInfo(use).Type))
                    {
                        return ByMember(use, access, model);
                    }

                    use = access;
                    continue;
                case ElementAccessExpressionSyntax access when access.Expression == use:
                    return ByMember(use, access, model);
                case ConditionalAccessExpressionSyntax access when access.Expression == use:
                    return model.GetTypeInfo(use).Type is ITypeParameterSymbol { IsReferenceType: false } ? Write.Direct : Write.None;
                case CommonForEachStatementSyntax or SpreadElementSyntax or AwaitExpressionSyntax or FromClauseSyntax:
                case EqualsValueClauseSyntax { Parent.Parent.Parent: FixedStatementSyntax }:
                    return IsInlineArray(model.GetTypeInfo(use).Type) ? Write.Alias : IsMutableStruct(model.GetTypeInfo(use).Type) ? Write.Direct : Write.None;
                case IsPatternExpressionSyntax or SwitchExpressionSyntax or SwitchStatementSyntax:
                    return IsMutableStruct(Unwrapped(use, model)) && model.GetOperation(use.Parent).Descendants().Any(MayChangeInput) ? Write.Direct : Write.None;
                case RefExpressionSyntax or MakeRefExpressionSyntax or PrefixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.AddressOfExpression }:
                case ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.RefKeyword }:
                    return Write.Alias;
                case ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword }:
                    return Write.Direct;
                default:
                    return IsAssigned(use) ? Write.Direct : IsInlineArray(model.GetTypeInfo(use).Type) ? Write.Alias : Write.None;
            }
        }
    }

    public static bool IsMutableStruct(ITypeSymbol? type) =>
        type is { IsReferenceType: false, IsReadOnly: false, SpecialType: SpecialType.None, TypeKind: not (TypeKind.Enum or TypeKind.Pointer) } && !Nullables.Is(type);

    private static bool IsAssigned(ExpressionSyntax target) => target.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == target,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
        var parent => parent?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
            or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression,
    };

    private static Write ByMember(ExpressionSyntax receiver, ExpressionSyntax access, SemanticModel model)
    {
        var type = model.GetTypeInfo(receiver).Type;
        var member = model.GetSymbolInfo(access).Symbol;
        var extended = (member as IMethodSymbol)?.ReducedFrom?.Parameters[0] ?? member?.ContainingType?.ExtensionParameter;
        if (extended is not null)
        {
            return extended.RefKind == RefKind.Ref ? Write.Alias : Write.None;
        }

        // A Nullable passes ToString, Equals and GetHashCode on to its value.
        bool onlyReads = !IsAssigned(access) && member is IMethodSymbol { IsReadOnly: true } or IPropertySymbol { GetMethod.IsReadOnly: true };
        return IsInlineArray(type) ? Write.Alias
            : onlyReads || !IsMutableStruct(member is { IsOverride: true } ? Unwrapped(receiver, model) : type) ? Write.None
            : MayPointInside((member as IPropertySymbol)?.GetMethod ?? member as IMethodSymbol) ? Write.Alias
            : Write.Direct;
    }

    private static bool MayPointInside(IMethodSymbol? method) => method is { RefKind: not RefKind.None } or { ReturnType.IsRefLikeType: true };

    private static bool MayChangeInput(IOperation pattern) => pattern switch
    {
        IPropertyReferenceOperation { Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } input } property =>
            property.Property.GetMethod is { IsReadOnly: false } && IsMutableStruct(input.Type),
        IRecursivePatternOperation { DeconstructSymbol: IMethodSymbol { IsReadOnly: false } } or IListPatternOperation => IsMutableStruct(((IPatternOperation)pattern).NarrowedType),
        _ => false,
    };

    private static ITypeSymbol? Unwrapped(ExpressionSyntax value, SemanticModel model) => model.GetTypeInfo(value).Type is { } type ? Nullables.Unwrap(type) : null;

    private static bool IsInlineArray(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } && CopiedAttributes.Has(type, "System.Runtime.CompilerServices", "InlineArrayAttribute");
}
