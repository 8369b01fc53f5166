using System.Globalization;

namespace Functional.Generators.Declarations;

/// <summary>
/// Compares types as the compiler does in signatures: without nullability, tuple names or <c>dynamic</c>, and with a
/// method's type parameters known by position.
/// </summary>
internal static class TypeIdentity
{
    public static bool Same(ITypeSymbol left, ITypeSymbol right) => SymbolEqualityComparer.Default.Equals(left, right) || Key(left) == Key(right);

    public static string Key(ITypeSymbol type) => type switch
    {
        IDynamicTypeSymbol or { SpecialType: SpecialType.System_Object } => "object",
        IArrayTypeSymbol array => $"{Key(array.ElementType)}[{new string(',', array.Rank)}]",
        IPointerTypeSymbol pointer => Key(pointer.PointedAtType) + "*",
        ITypeParameterSymbol { DeclaringMethod: { } method } parameter =>
            Position(parameter.Ordinal + (method.ContainingType.IsExtension ? method.ContainingType.Arity : 0)),
        ITypeParameterSymbol { DeclaringType.IsExtension: true } parameter => Position(parameter.Ordinal),
        INamedTypeSymbol named => $"{Qualifier(named.ContainingSymbol)}.{named.Name}<{string.Join(",", named.TypeArguments.Select(Key))}>",
        _ => type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayString(),
    };

    private static string Position(int ordinal) => "!" + ordinal.ToString(CultureInfo.InvariantCulture);

    private static string Qualifier(ISymbol? container) => container switch
    {
        ITypeSymbol type => Key(type),
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{Qualifier(space.ContainingSymbol)}.{space.Name}",
        _ => "",
    };
}
