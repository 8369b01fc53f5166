using Functional.Generators.Declarations;
using Functional.Generators.Diagnostics;

namespace Functional.Generators.Curry;

/// <summary>The errors of <c>[Curry]</c>.</summary>
internal static class CurryRules
{
    public static readonly DiagnosticDescriptor TooFewParameters = Rule.Create(
        "FUN030",
        DiagnosticSeverity.Error,
        "Currying needs two parameters",
        "'{0}' has fewer than two parameters, so there is nothing to apply partly. Remove [Curry].");

    public static readonly DiagnosticDescriptor Parameter = Rule.Create(
        "FUN031",
        DiagnosticSeverity.Error,
        "The parameter cannot pass through a function",
        "[Curry] cannot pass '{0}' through a function: {1}.");

    public static readonly DiagnosticDescriptor Result = Rule.Create(
        "FUN032",
        DiagnosticSeverity.Error,
        "The result cannot pass through a function",
        "[Curry] returns a Func, which cannot give back the reference or pointer that '{0}' returns. Return a value.");

    public static readonly DeclarationRules Shared = new("Curry", invalidName: "FUN033", nameInUse: "FUN034", collision: "FUN035", cannotCall: "FUN036");
}
