using Functional.Generators.Declarations;
using Functional.Generators.Signatures;

namespace Functional.Generators.Unfold;

/// <summary>Finds the first reason why a method cannot be the step of a sequence.</summary>
internal static class UnfoldCheck
{
    public static Diagnostic? Obstacle(Request request, DeclarationSite site)
    {
        var step = request.Method;
        if (StepResult.Of(step) is not { } result)
        {
            return Diagnostic.Create(UnfoldRules.NotAStep, site.Syntax.ReturnType.GetLocation(), step.Name, NameCheck.Show(step.ReturnType));
        }

        if (result.StateLength(step.Parameters) == 0)
        {
            return Diagnostic.Create(UnfoldRules.NoState, site.Syntax.ParameterList.GetLocation(), step.Name, NameCheck.Show(result.State));
        }

        foreach (var parameter in step.Parameters)
        {
            if (Reason(parameter) is { } reason)
            {
                return Diagnostic.Create(UnfoldRules.Parameter, site.Syntax.ParameterList.Parameters[parameter.Ordinal].Identifier.GetLocation(), parameter.Name, reason);
            }
        }

        if (Containers.Around(step).SelectMany(type => type.TypeParameters).Any(parameter => parameter.Variance != VarianceKind.None))
        {
            const string Variant = "an interface with 'in' or 'out' type parameters cannot hold the enumerator. Move the step into a class";
            return Diagnostic.Create(UnfoldRules.Shared.CannotCall, request.Location, step.Name, Variant);
        }

        return CallCheck.Obstacle(request, site, UnfoldRules.Shared) ?? NameCheck.Obstacle(request, site, UnfoldRules.Shared);
    }

    private static string? Reason(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Ref or RefKind.Out ? "it is passed by reference. Pass it by value, and return its next value in the state"
        : CallCheck.IsRefLike(parameter.Type) ? "it is a ref struct. Use a type that can be stored, such as ReadOnlyMemory<T> for a span"
        : null;
}
