using Functional.Generators.Bodies;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Finds the methods of the project that a body runs.</summary>
internal static class CallSites
{
    public static List<CallSite> In(IOperation body, SemanticModel model) =>
    [
        .. from operation in body.Descendants()
           from target in Targets(operation, model)
           where target is { MethodKind: not (MethodKind.LocalFunction or MethodKind.DelegateInvoke) }
           select new CallSite(operation, target, TwinMethod.Declared(target)),
    ];

    /// <summary>Whether the call is to a method that <paramref name="method"/> overrides or implements, and so may reach it.</summary>
    public static bool MayDispatchTo(CallSite site, IMethodSymbol method)
    {
        if (site.Operation is not (IInvocationOperation { IsVirtual: true } or IMethodReferenceOperation { IsVirtual: true }))
        {
            return false;
        }

        for (var overridden = method.OverriddenMethod; overridden is not null; overridden = overridden.OverriddenMethod)
        {
            if (SymbolEqualityComparer.Default.Equals(overridden.OriginalDefinition, site.Callee))
            {
                return CanBeReceiver(site, method.ContainingType);
            }
        }

        return site.Callee.ContainingType.TypeKind == TypeKind.Interface
            && SymbolEqualityComparer.Default.Equals(method.ContainingType.FindImplementationForInterfaceMember(site.Target.ConstructedFrom), method);
    }

    private static bool CanBeReceiver(CallSite site, INamedTypeSymbol type) =>
        site.Operation is not IInvocationOperation { Instance.Type: INamedTypeSymbol receiver }
        || site.Operation.SemanticModel!.Compilation.HasImplicitConversion(type, receiver);

    private static IMethodSymbol?[] Targets(IOperation operation, SemanticModel model) => operation switch
    {
        IDynamicInvocationOperation { Syntax: InvocationExpressionSyntax call } => [.. Candidates(call, model)],
        IInvalidOperation { IsImplicit: false, Syntax: InvocationExpressionSyntax call } => Candidates(call, model).ToList() is [var only] ? [only] : [],
        _ => Calls.Of(operation),
    };

    // An argument from another generator has no type yet. If only one overload takes that many, it is the one.
    private static IEnumerable<IMethodSymbol> Candidates(InvocationExpressionSyntax call, SemanticModel model)
    {
        var info = model.GetSymbolInfo(call);
        int count = call.ArgumentList.Arguments.Count;
        return (info.Symbol is null ? info.CandidateSymbols : [info.Symbol]).OfType<IMethodSymbol>().Where(method =>
            (info.Symbol is not null || !StandIn.Is(method))
            && count >= method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams)
            && (count <= method.Parameters.Length || method.Parameters.Any(parameter => parameter.IsParams)));
    }
}
