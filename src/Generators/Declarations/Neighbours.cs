using System.Runtime.CompilerServices;
using Functional.Generators.Attributes;
using Functional.Generators.Twins;

namespace Functional.Generators.Declarations;

/// <summary>
/// What a type holds and is about to get. The analyzer sees generated members and the generator does not, so both
/// leave them out and look at the requests instead.
/// </summary>
internal static class Neighbours
{
    // Without this, a type with n annotated methods would be searched n times.
    private static readonly ConditionalWeakTable<INamedTypeSymbol, ILookup<string, Request>> RequestsByType = new();

    public static IEnumerable<Request> Requests(INamedTypeSymbol type, string name) =>
        type.DeclaringSyntaxReferences.IsEmpty ? [] : RequestsByType.GetValue(type.OriginalDefinition, FindRequests)[name];

    public static IEnumerable<ISymbol> Members(INamedTypeSymbol type, string name) => type.GetMembers(name).Where(member => !IsGenerated(member));

    /// <summary>The types whose members this one inherits.</summary>
    public static IEnumerable<INamedTypeSymbol> Bases(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface ? type.AllInterfaces : type.BaseType is { } parent ? Bases(parent).Prepend(parent) : [];

    public static bool IsGenerated(ISymbol member) => member switch
    {
        IMethodSymbol { ReturnType: INamedTypeSymbol { Name: "Seq", TypeArguments: [var enumerator, _] } } method when IsGenerated(enumerator) =>
            method.Locations.Any(location => enumerator.Locations.Any(other => location.IsInSource && other.SourceTree == location.SourceTree)),
        IMethodSymbol method => KnownAttribute.CurriedFrom.IsOn(method) || StandIn.Is(method),
        INamedTypeSymbol => KnownAttribute.UnfoldEnumerator.IsOn(member),
        _ => false,
    };

    private static ILookup<string, Request> FindRequests(INamedTypeSymbol type) =>
        type.GetTypeMembers().Where(nested => nested.IsExtension).Prepend(type)
            .SelectMany(container => container.GetMembers().OfType<IMethodSymbol>())
            .Where(method => !method.IsImplicitlyDeclared)
            .SelectMany(Request.On)
            .ToLookup(request => request.Name);
}
