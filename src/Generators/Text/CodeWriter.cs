using System.Text;

namespace Functional.Generators.Text;

/// <summary>Writes indented lines. The text may hold the marks of <see cref="LineMap"/>.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;

    /// <summary>Writes the text at the current depth; if it has several lines, each of them.</summary>
    public void Line(string text = "")
    {
        foreach (var line in text.Split('\n'))
        {
            _text.Append(' ', line.Length == 0 ? 0 : _depth * 4).Append(line).Append('\n');
        }
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Writes the header, if any, and an opening brace. Disposing the result closes the brace.</summary>
    public Scope Block(string? header = null)
    {
        Open(header);
        return new Scope(this, 1);
    }

    /// <summary>Opens one block inside another for each header.</summary>
    public Scope Blocks(IReadOnlyCollection<string> headers)
    {
        foreach (var header in headers)
        {
            Open(header);
        }

        return new Scope(this, headers.Count);
    }

    public void Open(string? header = null, string mark = "")
    {
        if (header is not null)
        {
            Line(header);
        }

        Line(mark + "{");
        _depth++;
    }

    public void Close(string mark = "")
    {
        _depth--;
        Line(mark + "}");
    }

    /// <summary>The lines so far, without a final line break, so that they can be written into another writer.</summary>
    public override string ToString() => _text.ToString().TrimEnd('\n');

    public readonly struct Scope(CodeWriter writer, int depth) : IDisposable
    {
        public void Dispose()
        {
            for (int i = 0; i < depth; i++)
            {
                writer.Close();
            }
        }
    }
}
