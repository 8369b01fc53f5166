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

    private static readonly DiagnosticDescriptor InvalidName =
        Rule.Create("FUN033", DiagnosticSeverity.Error, DeclarationRules.InvalidNameTitle, DeclarationRules.InvalidNameMessage("Curry"));

    private static readonly DiagnosticDescriptor NameInUse =
        Rule.Create("FUN034", DiagnosticSeverity.Error, DeclarationRules.NameInUseTitle, DeclarationRules.NameInUseMessage("Curry"));

    private static readonly DiagnosticDescriptor Collision =
        Rule.Create("FUN035", DiagnosticSeverity.Error, DeclarationRules.CollisionTitle, DeclarationRules.CollisionMessage("Curry"));

    private static readonly DiagnosticDescriptor CannotCall =
        Rule.Create("FUN036", DiagnosticSeverity.Error, DeclarationRules.CannotCallTitle, DeclarationRules.CannotCallMessage("Curry"));

    public static readonly DeclarationRules Shared = new(InvalidName, NameInUse, Collision, CannotCall);
}
