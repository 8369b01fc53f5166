using Functional.Generators.Text;

namespace Functional.Generators.Fuse.Functions;

/// <summary>Spells a local function whose body is the user's code.</summary>
internal static class LocalFunction
{
    public const string AggressiveInlining =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public static string Of(string header, SyntaxNode body, string text, bool givesValue)
    {
        if (OverflowContext(body) is not { } keyword)
        {
            return body is BlockSyntax ? $"{header}\n{text}" : $"{header} => {text};";
        }

        var code = new CodeWriter();
        using (code.Blocks([header, keyword]))
        {
            code.Line(body is BlockSyntax ? text : $"{(givesValue ? "return " : "")}{text};");
        }

        return code.ToString();
    }

    /// <summary>
    /// The keyword of the <c>checked</c> or <c>unchecked</c> expression that governs the code, if one does. A loop stands
    /// inside the same statements of that kind as its pipeline did, but not inside the same expressions.
    /// </summary>
    public static string? OverflowContext(SyntaxNode code) =>
        (code.Ancestors().FirstOrDefault(node => node is CheckedExpressionSyntax or CheckedStatementSyntax) as CheckedExpressionSyntax)?.Keyword.Text;
}
