using System.Globalization;
using System.Text;

namespace Functional.Generators.Text;

/// <summary>
/// Lets plain strings carry where their code came from. Marks travel inside the text while it is cut, joined and
/// indented, and <see cref="Render"/> turns them into <c>#line</c> directives.
/// </summary>
internal static class LineMap
{
    // A Unicode noncharacter. Protect escapes it, so a user's text can never be read as a mark.
    private const char Escape = '\uFDD0';
    private const string OriginStart = "\uFDD0(";
    private const string OriginEnd = "\uFDD0)";
    private const string LineBreak = "\uFDD0n";
    private const string EscapedEscape = "\uFDD0e";

    private static readonly char[] MayBreakLine = ['\r', '\n', '\u0085', '\u2028', '\u2029', Escape];
    private static readonly char[] NotInDirectives = ['"', .. MayBreakLine];

    /// <summary>A mark that maps the generated line on which it stands to the line of the node. The first on a line counts.</summary>
    public static string Origin(SyntaxNodeOrToken syntax)
    {
        var span = syntax.SyntaxTree!.GetMappedLineSpan(new(syntax.SpanStart, 0));
        return span.Path.Length == 0 || span.Path.IndexOfAny(NotInDirectives) >= 0
            ? ""
            : FormattableString.Invariant($"{OriginStart}{span.StartLinePosition.Line + 1} \"{span.Path}\"{OriginEnd}");
    }

    /// <summary>Makes a token safe from indenting, which would change a string that spans lines.</summary>
    public static string Protect(string token) =>
        token.IndexOf('\n') < 0 && token.IndexOf(Escape) < 0 ? token : token.Replace(Escape.ToString(), EscapedEscape).Replace("\n", LineBreak);

    /// <summary>Text that the user's cannot contain, for the caller to replace before <see cref="Render"/>.</summary>
    public static string Placeholder(string name) => $"{Escape}[{name}]";

    /// <summary>Replaces the marks with directives. Lines without a mark are hidden from debuggers.</summary>
    public static string Render(string marked)
    {
        var output = new StringBuilder();
        var hidden = true;
        (int Line, string Path)? expected = null;
        foreach (var line in marked.Split('\n'))
        {
            var (code, origin) = TakeOrigins(line);
            if (origin is { } wanted)
            {
                if (wanted != expected)
                {
                    output.Append(FormattableString.Invariant($"#line {wanted.Line} {wanted.Path}\n"));
                }

                (expected, hidden) = (wanted, false);
            }
            else if (!hidden && code.Length > 0)
            {
                output.Append("#line hidden\n");
                (expected, hidden) = (null, true);
            }

            expected = expected is { } current && code.IndexOfAny(MayBreakLine) < 0 ? (current.Line + 1, current.Path) : null;
            output.Append(code.Replace(LineBreak, "\n").Replace(EscapedEscape, Escape.ToString())).Append('\n');
        }

        return output.ToString();
    }

    private static (string Code, (int Line, string Path)? Origin) TakeOrigins(string line)
    {
        (int, string)? first = null;
        var code = new StringBuilder();
        int position = 0;
        while (line.IndexOf(OriginStart, position, StringComparison.Ordinal) is var start and >= 0)
        {
            int space = line.IndexOf(' ', start);
            int end = line.IndexOf(OriginEnd, start, StringComparison.Ordinal);
            first ??= (int.Parse(line[(start + OriginStart.Length)..space], CultureInfo.InvariantCulture), line[(space + 1)..end]);
            code.Append(line, position, start - position);
            position = end + OriginEnd.Length;
        }

        return (code.Append(line, position, line.Length - position).ToString(), first);
    }
}
