using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads the characters of a string.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct StringEnumerator : ISeqEnumerator<StringEnumerator, char>
{
    private readonly string _text;
    private int _index;

    internal StringEnumerator(string text) => _text = text;

    static bool ISeqEnumerator<StringEnumerator, char>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out char item) => Contiguous.TryGetNext(_text, ref _index, out item);

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<StringEnumerator, char>.TrySkip(ref StringEnumerator self, int count, out int skipped) =>
        Contiguous.Skip(self._text.Length, ref self._index, count, out skipped);

    static bool ISeqEnumerator<StringEnumerator, char>.TryGetCount(ref StringEnumerator self, out int count)
    {
        count = self._text.Length;
        return true;
    }

    static bool ISeqEnumerator<StringEnumerator, char>.TryGetSpan(
        scoped ref StringEnumerator self, out ReadOnlySpan<char> items)
    {
        items = self._text;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<StringEnumerator, char>.Drain<TSink>(ref StringEnumerator self, ref TSink sink) =>
        Contiguous.Drain(self._text.AsSpan(self._index), ref sink);
}
