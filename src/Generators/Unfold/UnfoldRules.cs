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

    public static readonly DeclarationRules Shared = new("Unfold", invalidName: "FUN023", nameInUse: "FUN024", collision: "FUN025", cannotCall: "FUN026");
}
