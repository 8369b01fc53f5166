using Functional.Generators.Diagnostics;

namespace Functional.Generators.Fuse;

internal static class FuseRules
{
    public static readonly DiagnosticDescriptor NotFused = Rule.Create(
        "FUN040",
        DiagnosticSeverity.Info,
        "A part of a pipeline stays as written",
        "'{0}' and the calls before it stay as written: {1}");

    public static readonly DiagnosticDescriptor OtherCallers = Rule.Create(
        "FUN041",
        DiagnosticSeverity.Warning,
        "Some callers do not reach the fused code",
        "'{0}' {1}, and such calls run it unfused. Move its body into a private [Fuse] method, and call that.");

    public static readonly DiagnosticDescriptor UsedAsDelegate = Rule.Create(
        "FUN042",
        DiagnosticSeverity.Warning,
        "A delegate does not reach the fused code",
        "A delegate runs '{0}' unfused. Move its body into a private [Fuse] method and call that, or use a lambda here.");

    public static readonly DiagnosticDescriptor NothingToFuse = Rule.Create(
        "FUN043",
        DiagnosticSeverity.Info,
        "The method has nothing to fuse",
        "'{0}' has no Seq, LINQ to Objects, Option or Result calls that fusing would speed up, so [Fuse] does nothing");
}
