using Functional.Generators.Signatures;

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
                case ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }:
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
                case RefExpressionSyntax or PrefixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.AddressOfExpression }:
                case ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.RefKeyword }:
                    return Write.Alias;
                case ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword }:
                    return Write.Direct;
                default:
                    return IsAssigned(use) ? Write.Direct : IsInlineArray(model.GetTypeInfo(use).Type) ? Write.Alias : Write.None;
            }
        }
    }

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

        bool onlyReads = !IsAssigned(access) && member is IMethodSymbol { IsReadOnly: true } or IPropertySymbol { GetMethod.IsReadOnly: true };
        return IsInlineArray(type) ? Write.Alias : onlyReads || !IsMutableStruct(type) ? Write.None : Write.Direct;
    }

    private static bool IsMutableStruct(ITypeSymbol? type) =>
        type is { IsReferenceType: false, IsReadOnly: false, SpecialType: SpecialType.None, TypeKind: not (TypeKind.Enum or TypeKind.Pointer) } && !Nullables.Is(type);

    private static bool IsInlineArray(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } && CopiedAttributes.Has(type, "System.Runtime.CompilerServices", "InlineArrayAttribute");
}
