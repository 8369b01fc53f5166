namespace Functional.Generators.Diagnostics;

/// <summary>What can keep code from being generated for a method, whichever attribute it has.</summary>
internal static class PlacementRules
{
    public static readonly DiagnosticDescriptor NotAMethod = Rule.Create(
        "FUN001",
        DiagnosticSeverity.Error,
        "The attribute needs a method of a type",
        "[{0}] cannot be used on {1}. Move the code into a method of a partial type.");

    public static readonly DiagnosticDescriptor NotPartial = Rule.Create(
        "FUN002",
        DiagnosticSeverity.Error,
        "The containing types must be partial",
        "[{0}] adds code to '{1}', which is not partial. Add the 'partial' modifier to it and to every type around it.");

    public static readonly DiagnosticDescriptor FileType = Rule.Create(
        "FUN003",
        DiagnosticSeverity.Error,
        "Generated code cannot see a file-local type",
        "[{0}] generates code in another file, which cannot see '{1}'. Replace its 'file' modifier with 'internal'.");

    public static readonly DiagnosticDescriptor HiddenType = Rule.Create(
        "FUN004",
        DiagnosticSeverity.Error,
        "Generated code cannot see a nested type",
        "[{0}] redirects calls through a class that cannot see '{1}'. Make '{1}' internal.");

    public static readonly DiagnosticDescriptor BodyCannotMove = Rule.Create(
        "FUN005",
        DiagnosticSeverity.Error,
        "The body would behave differently in a copy",
        "[{0}] runs a copy of this body, where {1}. Move this code into a method of its own.");

    public static readonly DiagnosticDescriptor Setup = Rule.Create(
        "FUN006",
        DiagnosticSeverity.Error,
        "The project's settings do not support the attribute",
        "[{0}] needs {1}");

    public static readonly DiagnosticDescriptor LostInCopy = Rule.Create(
        "FUN007",
        DiagnosticSeverity.Error,
        "The call would differ in the copy, because of another generator",
        "[{0}] runs a copy of this body, where {1}. Move this call into a method of its own.",
        WellKnownDiagnosticTags.CompilationEnd);
}
