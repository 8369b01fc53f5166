namespace Functional.Generators.Diagnostics;

/// <summary>Makes descriptors that share a category and link to their section of the manual.</summary>
internal static class Rule
{
    private const string HelpPage = "docs/diagnostics.md";

    public static DiagnosticDescriptor Create(string id, DiagnosticSeverity severity, string title, string message, params string[] tags) =>
        new(id, title, message, "Functional", severity, isEnabledByDefault: true, helpLinkUri: $"{HelpPage}#{id.ToLowerInvariant()}", customTags: tags);
}
