using Functional.Generators.Declarations;

namespace Functional.Generators.Curry;

/// <summary>Finds the first reason why a method cannot be curried.</summary>
internal static class CurryCheck
{
    public static Diagnostic? Obstacle(Request request, DeclarationSite site)
    {
        var method = request.Method;
        if (method.Parameters.Length < 2)
        {
            return Diagnostic.Create(CurryRules.TooFewParameters, request.Location, method.Name);
        }

        var parameters = request.Parameters;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (Reason(parameters[i], isFirst: i == 0, isLast: i == parameters.Length - 1) is { } reason)
            {
                return Diagnostic.Create(CurryRules.Parameter, site.Syntax.ParameterList.Parameters[parameters[i].Ordinal].Identifier.GetLocation(), parameters[i].Name, reason);
            }
        }

        return method.RefKind != RefKind.None || !CanBeTypeArgument(method.ReturnType)
            ? Diagnostic.Create(CurryRules.Result, site.Syntax.ReturnType.GetLocation(), method.Name)
            : CallCheck.Obstacle(request, site, CurryRules.Shared) ?? NameCheck.Obstacle(request, site, CurryRules.Shared);
    }

    private static string? Reason(IParameterSymbol parameter, bool isFirst, bool isLast) =>
        parameter.RefKind != RefKind.None ? "it is passed by reference. Pass it by value"
        : !isLast && CallCheck.IsRefLike(parameter.Type) ? "it is a ref struct, which cannot wait for later arguments. Make it the last to be applied"
        : !isFirst && !CanBeTypeArgument(parameter.Type) ? "its type cannot be a type argument of Func. Wrap it in a struct"
        : null;

    private static bool CanBeTypeArgument(ITypeSymbol type) => type is not
        (IPointerTypeSymbol or IFunctionPointerTypeSymbol
        or { SpecialType: SpecialType.System_TypedReference or SpecialType.System_ArgIterator or SpecialType.System_RuntimeArgumentHandle });
}
