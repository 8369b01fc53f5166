using Functional.Generators.Text;

namespace Functional.Generators.Signatures;

/// <summary>Reopens the namespace and the partial types around a member.</summary>
internal static class Containers
{
    /// <summary>The types around the symbol, outermost first. A C# 14 extension block counts as one.</summary>
    public static IEnumerable<INamedTypeSymbol> Around(ISymbol symbol) =>
        symbol.ContainingType is { } type ? Around(type).Append(type) : [];

    /// <summary>The headers of the namespace and the types, for <see cref="CodeWriter.Blocks"/>.</summary>
    public static EquatableArray<string> Headers(ISymbol member) =>
        new(member.ContainingNamespace.IsGlobalNamespace
            ? TypeHeaders(member)
            : TypeHeaders(member).Prepend("namespace " + member.ContainingNamespace.ToDisplayString()));

    public static IEnumerable<string> TypeHeaders(ISymbol member) => Around(member).Select(Header);

    private static string Header(INamedTypeSymbol type)
    {
        var typeParameters = TypeParameters.List(type.TypeParameters);
        if (type is { IsExtension: true, ExtensionParameter: { } receiver })
        {
            return $"extension{typeParameters}({ParameterModel.From(receiver).Declaration.TrimEnd()}){TypeParameters.Constraints(type.TypeParameters)}";
        }

        var keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true, IsRecord: true } => "record struct",
            { IsValueType: true } => "struct",
            { IsRecord: true } => "record",
            _ => "class",
        };
        return $"partial {keyword} {Names.Escape(type.Name)}{typeParameters}";
    }
}
