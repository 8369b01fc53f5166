namespace Functional.Generators.Twins;

/// <summary>Reads the project's <c>InterceptorsNamespaces</c> setting.</summary>
internal static class InterceptorNamespaces
{
    public const string Generated = "Functional.Generated";

    public static bool Allow(ParseOptions options, string name) =>
        options.Features.TryGetValue("InterceptorsNamespaces", out var list)
        && list.Split(';').Any(allowed => allowed.Length > 0 && (name + ".").StartsWith(allowed + ".", StringComparison.Ordinal));
}
