namespace Functional.Generators.Signatures;

/// <summary>Looks into nullable value types.</summary>
internal static class Nullables
{
    public static bool Is(ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>The type inside a <c>Nullable</c>, or the type itself.</summary>
    public static ITypeSymbol Unwrap(ITypeSymbol type) => type is INamedTypeSymbol named && Is(named) ? named.TypeArguments[0] : type;
}
