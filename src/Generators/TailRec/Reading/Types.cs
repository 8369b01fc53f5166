using Functional.Generators.Signatures;

namespace Functional.Generators.TailRec;

/// <summary>The questions about types that decide how a value can be carried to the next round.</summary>
internal static class Types
{
    public static bool IsSpan(ITypeSymbol? type) => Is(type, "System", "Span") || Is(type, "System", "ReadOnlySpan");

    public static bool IsTask(ITypeSymbol? type) => Is(type, "System.Threading.Tasks", "Task") || Is(type, "System.Threading.Tasks", "ValueTask");

    public static bool IsRefLike(ITypeSymbol type) => type is { IsRefLikeType: true } or ITypeParameterSymbol { AllowsRefLikeType: true };

    public static bool IsPointer(ITypeSymbol type) => type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    /// <summary>Whether the type can be a type argument of a tuple, or be boxed.</summary>
    public static bool IsOrdinary(ITypeSymbol type) => !IsRefLike(type) && !IsPointer(type);

    public static bool Is(ITypeSymbol? type, string containingNamespace, string name) =>
        type is INamedTypeSymbol { ContainingType: null } && type.Name == name && type.ContainingNamespace?.ToDisplayString() == containingNamespace;

    /// <summary>Whether a value of the type can hold the address of a variable.</summary>
    public static bool CanHoldAddress(ITypeSymbol type)
    {
        const int DeepestField = 4;
        return Holds(type, DeepestField);

        static bool Holds(ITypeSymbol type, int depth) =>
            !IsOrdinary(type)
            || type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr
            || (depth > 0 && type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None }
                && type.GetMembers().OfType<IFieldSymbol>().Any(field => !field.IsStatic && Holds(field.Type, depth - 1)));
    }

    /// <summary>Whether a <c>switch</c> statement, unlike a <c>switch</c> expression, may first convert a value of the type.</summary>
    public static bool ConvertsInSwitchStatement(ITypeSymbol? type)
    {
        for (type = type is null ? null : Nullables.Unwrap(type); type is { SpecialType: SpecialType.None }; type = BaseOf(type))
        {
            if (type.GetMembers(WellKnownMemberNames.ImplicitConversionName).OfType<IMethodSymbol>()
                .Any(conversion => Nullables.Unwrap(conversion.ReturnType).SpecialType != SpecialType.None))
            {
                return true;
            }
        }

        return false;
    }

    private static ITypeSymbol? BaseOf(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.FirstOrDefault(constraint => constraint.TypeKind != TypeKind.Interface) : type.BaseType;
}
