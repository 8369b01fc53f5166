using System.Globalization;

namespace Functional.Generators.Text;

/// <summary>Spells identifiers, types and file names for generated code.</summary>
internal static class Names
{
    private const int LongestReadableHint = 80;

    private static readonly SymbolDisplayFormat TypeFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The name as an identifier. Contextual keywords that can start a statement or a declaration are escaped too.</summary>
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
        || name is "await" or "record" or "file" or "required" or "scoped" or "extension" or "partial"
            ? "@" + name
            : name;

    /// <summary>The type as any scope can name it, with the given type parameters renamed.</summary>
    public static string Of(ITypeSymbol type, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) =>
        renamed is null or { Count: 0 }
            ? type.ToDisplayString(TypeFormat)
            : string.Concat(type.ToDisplayParts(TypeFormat).Select(part =>
                part.Symbol is ITypeParameterSymbol parameter && renamed.TryGetValue(parameter, out var name) ? name : part.ToString()));

    /// <summary>The name of the method, as the call writes it.</summary>
    public static SyntaxToken? CalledBy(InvocationExpressionSyntax call) => (call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        var other => other as SimpleNameSyntax,
    })?.Identifier;

    /// <summary>The first of <c>name</c>, <c>name2</c>, <c>name3</c> and so on that is free. It is added to <paramref name="taken"/>.</summary>
    public static string Fresh(string name, ISet<string> taken)
    {
        var candidate = name;
        for (int number = 2; !taken.Add(candidate); number++)
        {
            candidate = name + number.ToString(CultureInfo.InvariantCulture);
        }

        return Escape(candidate);
    }

    /// <summary>A file name that differs between overloads, and between names that differ only in case.</summary>
    public static string Hint(IMethodSymbol method, string kind)
    {
        var type = method.ContainingType.IsExtension ? method.ContainingType.ContainingType : method.ContainingType;
        return Hint($"{type.Name}.{method.Name}", Hash(method), kind);
    }

    public static string Hint(string readable, string hash, string kind) =>
        $"{string.Concat(readable.Take(LongestReadableHint).Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'))}.{hash}.{kind}.g.cs";

    /// <summary>Tells a method from every other in its assembly, and stays the same while its signature does.</summary>
    public static string Hash(IMethodSymbol method) =>
        Hash(method.GetDocumentationCommentId() + string.Concat(method.Parameters.Select(parameter => $"|{parameter.RefKind} {Of(parameter.Type)}")));

    /// <summary>Ten hex digits of FNV-1a, which unlike <see cref="string.GetHashCode()"/> is the same in every process.</summary>
    public static string Hash(string text)
    {
        ulong hash = 14695981039346656037;
        foreach (char c in text)
        {
            hash = unchecked((hash ^ c) * 1099511628211);
        }

        return ((hash ^ (hash >> 40)) & 0xFF_FFFF_FFFF).ToString("X10", CultureInfo.InvariantCulture);
    }
}
