using System.Text;
using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Generators.Twins;

/// <summary>
/// Copies the user's code token by token, with the parts that features have replaced. Comments and directives are left
/// out, so the copy holds only the active branch of each <c>#if</c>. Every line carries its <see cref="LineMap.Origin"/>.
/// </summary>
internal sealed class SourceCopier(SyntaxTree tree)
{
    private readonly SourceText _text = tree.GetText();
    private readonly Dictionary<SyntaxNodeOrToken, Stack<Func<string?>>> _replacements = [];

    /// <summary>
    /// Has every copy write <paramref name="text"/> in place of the syntax, unless it gives null. It is called at each
    /// copy. While it runs, copying the same syntax gives what it gave before, so replacements can wrap each other.
    /// </summary>
    public void Replace(SyntaxNodeOrToken syntax, Func<string?> text)
    {
        if (!_replacements.TryGetValue(syntax, out var layers))
        {
            _replacements[syntax] = layers = new();
        }

        layers.Push(text);
    }

    public string Copy(SyntaxNodeOrToken syntax) => Copy([syntax]);

    /// <summary>Copies neighbouring pieces. Later lines are indented relative to the line on which the first starts.</summary>
    public string Copy(IReadOnlyList<SyntaxNodeOrToken> pieces)
    {
        if (pieces.Count == 0)
        {
            return "";
        }

        var copy = new StringBuilder(LineMap.Origin(pieces[0]));
        int end = pieces[0].SpanStart;
        int margin = IndentAt(end);

        // An explicit stack, because a long chain of operators nests deeper than the compiler's thread can recurse.
        var pending = new Stack<SyntaxNodeOrToken>(pieces.Reverse());
        while (pending.Count > 0)
        {
            var piece = pending.Pop();
            if ((Replacement(piece) ?? Leaf(piece)) is not { } text)
            {
                foreach (var child in piece.ChildNodesAndTokens().Reverse())
                {
                    pending.Push(child);
                }
            }
            else if (text.Length > 0 || !piece.Span.IsEmpty)
            {
                AppendGap(copy, end, piece, margin);
                copy.Append(text.IndexOf('\n') < 0 ? text : text.Replace("\n", "\n" + new string(' ', Math.Max(0, IndentAt(piece.SpanStart) - margin))));
                end = piece.Span.End;
            }
        }

        return copy.ToString();
    }

    private string? Replacement(SyntaxNodeOrToken syntax)
    {
        if (!_replacements.TryGetValue(syntax, out var layers) || layers.Count == 0)
        {
            return null;
        }

        var latest = layers.Pop();
        try
        {
            return latest() ?? Replacement(syntax);
        }
        finally
        {
            layers.Push(latest);
        }
    }

    private string? Leaf(SyntaxNodeOrToken syntax) => syntax.AsNode() switch
    {
        null => LineMap.Protect(syntax.AsToken().Text),
        InterpolationSyntax hole => CopyHole(hole),
        _ => null,
    };

    // No directive can stand inside a string, and a colon that a replacement brings would start the format.
    private string CopyHole(InterpolationSyntax hole)
    {
        var expression = Copy(hole.Expression);
        var rest = string.Concat(hole.ChildNodesAndTokens().Skip(2).Select(Copy));
        return (hole.OpenBraceToken.Text + (expression.Contains("::") ? $"({expression})" : expression) + rest).Replace('\n', ' ');
    }

    private void AppendGap(StringBuilder copy, int previousEnd, SyntaxNodeOrToken next, int margin)
    {
        if (previousEnd == next.SpanStart)
        {
            return;
        }

        int lines = _text.Lines.IndexOf(next.SpanStart) - _text.Lines.IndexOf(previousEnd);
        if (lines == 0)
        {
            copy.Append(' ');
        }
        else
        {
            copy.Append('\n', Math.Min(lines, 2)).Append(' ', Math.Max(0, IndentAt(next.SpanStart) - margin)).Append(LineMap.Origin(next));
        }
    }

    private int IndentAt(int position)
    {
        int width = 0;
        for (int i = _text.Lines.GetLineFromPosition(position).Start; i < position && _text[i] is ' ' or '\t'; i++)
        {
            width += _text[i] == '\t' ? 4 : 1;
        }

        return width;
    }
}
