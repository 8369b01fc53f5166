namespace Functional.Generators.Signatures;

/// <summary>Finds the types that code must be able to name in order to repeat a signature.</summary>
internal static class SignatureTypes
{
    /// <summary>The return type, parameter types and constraints, with their parts.</summary>
    public static IEnumerable<ITypeSymbol> Of(IMethodSymbol method)
    {
        var receiver = method.ContainingType.ExtensionParameter;
        return (receiver is null ? method.Parameters : method.Parameters.Add(receiver)).Select(parameter => parameter.Type)
            .Append(method.ReturnType)
            .Concat(AllTypeParameters(method).SelectMany(parameter => parameter.ConstraintTypes))
            .SelectMany(Parts);
    }

    /// <summary>The type parameters of the types around the method, outermost first, and then its own.</summary>
    public static IEnumerable<ITypeParameterSymbol> AllTypeParameters(IMethodSymbol method) =>
        Containers.Around(method).SelectMany(type => type.TypeParameters).Concat(method.TypeParameters);

    /// <summary>The type and every type that its name mentions.</summary>
    public static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type)
    {
        IEnumerable<ITypeSymbol> parts = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            IPointerTypeSymbol pointer => [pointer.PointedAtType],
            IFunctionPointerTypeSymbol { Signature: var signature } => signature.Parameters.Select(parameter => parameter.Type).Append(signature.ReturnType),
            INamedTypeSymbol { ContainingType: { } outer } named => named.TypeArguments.Add(outer),
            INamedTypeSymbol named => named.TypeArguments,
            _ => [],
        };
        return parts.SelectMany(Parts).Prepend(type);
    }

    public static string Returned(IMethodSymbol method, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) =>
        (method.ReturnsByRefReadonly ? "ref readonly " : method.ReturnsByRef ? "ref " : "") + Text.Names.Of(method.ReturnType, renamed);

    /// <summary>Whether the method, or a type around it, is declared <c>unsafe</c>.</summary>
    public static bool IsUnsafe(SyntaxNode declaration) =>
        declaration.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().Any(member => member.Modifiers.Any(SyntaxKind.UnsafeKeyword));
}
