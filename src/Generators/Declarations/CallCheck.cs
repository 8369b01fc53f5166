using Functional.Generators.Bodies;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Declarations;

/// <summary>Checks that generated code can keep a receiver and arguments, and call the method with them later.</summary>
internal static class CallCheck
{
    public static Diagnostic? Obstacle(Request request, DeclarationSite site, DeclarationRules rules) =>
        Reason(request, site) is { } reason ? Diagnostic.Create(rules.CannotCall, request.Location, request.Method.Name, reason) : null;

    /// <summary>Whether a value of the type may have to stay on the stack.</summary>
    public static bool IsRefLike(ITypeSymbol type) => type.IsRefLikeType || type is ITypeParameterSymbol { AllowsRefLikeType: true };

    private static string? Reason(Request request, DeclarationSite site) => request.Method switch
    {
        { MethodKind: MethodKind.ExplicitInterfaceImplementation } => "it implements an interface explicitly. Put the attribute on the interface's method",
        { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true }) => "it is static and abstract or virtual. Put the attribute on an implementation",
        { IsVararg: true } => "it takes __arglist. Use a params array",
        { IsStatic: false, ContainingType.IsRefLikeType: true } => "its receiver is a ref struct, which cannot be kept. Make the method static",
        _ when request.BlockReceiver is { } receiver && (receiver.RefKind != RefKind.None || IsRefLike(receiver.Type)) =>
            "its receiver is a reference or a ref struct, which cannot be kept. Take the receiver by value",
        { IsStatic: false, IsReadOnly: false, ContainingType.IsValueType: true } when MayChangeReceiver(request.Method, site) =>
            "it may change its struct, and only a copy of that can be kept. Make the method readonly, or the type a class",
        _ when PreferredOverload(request) is { } other => $"C# may prefer '{NameCheck.Show(other)}' for the same arguments. Rename one of the two",
        _ => null,
    };

    // A primary constructor's parameter is a field of the struct.
    private static bool MayChangeReceiver(IMethodSymbol method, DeclarationSite site) => site.Syntax is { Body: null, ExpressionBody: null }
        ? method.IsPartialDefinition || method.IsExtern
        : site.Model.GetOperation(site.Syntax).Descendants().Any(use =>
            use is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                or IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }
            && Mutations.MayChange(use));

    /// <summary>Exact argument types pick the method, unless an overload has priority, or is declared nearer than what the method overrides.</summary>
    private static IMethodSymbol? PreferredOverload(Request request)
    {
        var root = request.Method;
        while (root.OverriddenMethod is { } overridden)
        {
            root = overridden;
        }

        int count = root.Parameters.Length;
        var nearer = Neighbours.Bases(request.Method.ContainingType).Prepend(request.Method.ContainingType)
            .TakeWhile(type => !SymbolEqualityComparer.Default.Equals(type, root.ContainingType));
        return nearer.SelectMany(Overloads).FirstOrDefault(other => !other.IsOverride)
            ?? Overloads(root.ContainingType).FirstOrDefault(other => Priority(other) > Priority(root));

        IEnumerable<IMethodSymbol> Overloads(INamedTypeSymbol type) =>
            Neighbours.Members(type, root.Name).OfType<IMethodSymbol>().Where(other => ArgumentCounts.Of(other).Overlaps(new(count, count)));
    }

    private static int Priority(IMethodSymbol method) =>
        method.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "OverloadResolutionPriorityAttribute")
            is { ConstructorArguments: [{ Value: int priority }] } ? priority : 0;
}
