using Functional.Generators.Declarations;
using Functional.Generators.Diagnostics;

namespace Functional.Generators.Unfold;

/// <summary>The errors of <c>[Unfold]</c>.</summary>
internal static class UnfoldRules
{
    public static readonly DiagnosticDescriptor NotAStep = Rule.Create(
        "FUN020",
        DiagnosticSeverity.Error,
        "A step returns an item and the next state",
        "'{0}' returns '{1}'. Return (item, nextState) for an endless sequence, or Option<(item, nextState)> for one that ends.");

    public static readonly DiagnosticDescriptor NoState = Rule.Create(
        "FUN021",
        DiagnosticSeverity.Error,
        "The last parameters must take the state",
        "'{0}' returns a next state of type '{1}', which its last parameters do not take. End them with one of that type, or with one for each element of a tuple.");

    public static readonly DiagnosticDescriptor Parameter = Rule.Create(
        "FUN022",
        DiagnosticSeverity.Error,
        "The parameter cannot be kept between steps",
        "[Unfold] cannot keep '{0}' between steps: {1}.");

    private static readonly DiagnosticDescriptor InvalidName =
        Rule.Create("FUN023", DiagnosticSeverity.Error, DeclarationRules.InvalidNameTitle, DeclarationRules.InvalidNameMessage("Unfold"));

    private static readonly DiagnosticDescriptor NameInUse =
        Rule.Create("FUN024", DiagnosticSeverity.Error, DeclarationRules.NameInUseTitle, DeclarationRules.NameInUseMessage("Unfold"));

    private static readonly DiagnosticDescriptor Collision =
        Rule.Create("FUN025", DiagnosticSeverity.Error, DeclarationRules.CollisionTitle, DeclarationRules.CollisionMessage("Unfold"));

    private static readonly DiagnosticDescriptor CannotCall =
        Rule.Create("FUN026", DiagnosticSeverity.Error, DeclarationRules.CannotCallTitle, DeclarationRules.CannotCallMessage("Unfold"));

    public static readonly DeclarationRules Shared = new(InvalidName, NameInUse, Collision, CannotCall);
}
