using Functional.Generators.Diagnostics;

namespace Functional.Generators.TailRec;

/// <summary>What can keep a <c>[TailRec]</c> method from running in constant stack.</summary>
internal static class TailRecRules
{
    public static readonly DiagnosticDescriptor NotATailCall = Rule.Create(
        "FUN010",
        DiagnosticSeverity.Error,
        "The recursive call is not a tail call",
        "This call to '{0}' is not a tail call: {1}");
}
