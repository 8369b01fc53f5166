using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>Replacements in a twin's copy that end when this is disposed, so that a failure leaves the copy as it was.</summary>
internal sealed class Edits(SourceCopier source) : IDisposable
{
    private bool _ended;

    public void Replace(SyntaxNodeOrToken syntax, Func<string> text) => source.Replace(syntax, () => _ended ? null : text());

    public string Copy(SyntaxNodeOrToken syntax) => source.Copy(syntax);

    public void Dispose() => _ended = true;
}
