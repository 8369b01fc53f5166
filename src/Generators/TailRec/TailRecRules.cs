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

    public static readonly DiagnosticDescriptor PendingCleanUp = Rule.Create(
        "FUN011",
        DiagnosticSeverity.Error,
        "Clean-up is pending at the recursive call",
        "This call to '{0}' is not a tail call: {1} still has work to do after it. Make the call after that has ended.");

    public static readonly DiagnosticDescriptor InsideFunction = Rule.Create(
        "FUN012",
        DiagnosticSeverity.Error,
        "The recursive call is inside a lambda or a local function",
        "'{0}' is called from {1}, which has a stack frame of its own. Make the call in the method's own body.");

    public static readonly DiagnosticDescriptor Overridable = Rule.Create(
        "FUN013",
        DiagnosticSeverity.Error,
        "The method can be overridden",
        "This call to '{0}' may reach {1}, so it cannot become a jump. Move the recursion into a method that is not virtual.");

    public static readonly DiagnosticDescriptor OtherTypeArguments = Rule.Create(
        "FUN014",
        DiagnosticSeverity.Error,
        "The recursive call has other type arguments",
        "This call to '{0}' is to '{1}', but a loop keeps its type arguments. Use types that fit every round.");

    public static readonly DiagnosticDescriptor RoundMemory = Rule.Create(
        "FUN015",
        DiagnosticSeverity.Error,
        "The recursive call passes a reference to this round's memory",
        "This call to '{0}' gives {1} a reference to memory that the next round reuses. Pass a value, or memory that the caller or the heap owns.");

    public static readonly DiagnosticDescriptor OpenCycle = Rule.Create(
        "FUN016",
        DiagnosticSeverity.Error,
        "The recursion goes through a method that cannot join the loop",
        "'{0}' leads back to this method, but cannot join its loop: {1}");

    public static readonly DiagnosticDescriptor NoRecursion = Rule.Create(
        "FUN017",
        DiagnosticSeverity.Warning,
        "The method has no recursive call",
        "'{0}' never calls itself, so [TailRec] does nothing. Remove the attribute, or check which overload the calls reach.");

    public static readonly DiagnosticDescriptor NotConverted = Rule.Create(
        "FUN018",
        DiagnosticSeverity.Error,
        "The recursive call was not converted as it is written",
        "This call to '{0}' {1}. If it uses code from another generator, put that in a variable whose type is written out.",
        WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor Unsupported = Rule.Create(
        "FUN019",
        DiagnosticSeverity.Error,
        "The tail call has a form that cannot be converted",
        "This call to '{0}' cannot be converted: {1}");
}
