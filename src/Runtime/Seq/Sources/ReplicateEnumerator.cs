using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Repeats one value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ReplicateEnumerator<T> : ISeqEnumerator<ReplicateEnumerator<T>, T>
{
    private readonly T _value;
    private readonly int _count;
    private int _index;

    internal ReplicateEnumerator(int count, T value) => (_count, _value) = (count, value);

    static bool ISeqEnumerator<ReplicateEnumerator<T>, T>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        item = _value;
        return _index++ < _count;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<ReplicateEnumerator<T>, T>.TrySkip(ref ReplicateEnumerator<T> self, int count, out int skipped) =>
        Contiguous.Skip(self._count, ref self._index, count, out skipped);

    static bool ISeqEnumerator<ReplicateEnumerator<T>, T>.TryGetCount(ref ReplicateEnumerator<T> self, out int count)
    {
        count = self._count;
        return true;
    }

    static bool ISeqEnumerator<ReplicateEnumerator<T>, T>.TryFill(ref ReplicateEnumerator<T> self, Span<T> destination)
    {
        destination.Fill(self._value);
        return true;
    }
}
