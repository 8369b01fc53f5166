using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads an array.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ArrayEnumerator<T> : ISeqEnumerator<ArrayEnumerator<T>, T>
{
    private readonly T[] _items;
    private int _index;

    internal ArrayEnumerator(T[] items) => _items = items;

    static bool ISeqEnumerator<ArrayEnumerator<T>, T>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        var items = _items;
        int index = _index;
        if ((uint)index < (uint)items.Length)
        {
            item = items[index];
            _index = index + 1;
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<ArrayEnumerator<T>, T>.TrySkip(ref ArrayEnumerator<T> self, int count, out int skipped) =>
        Contiguous.Skip(self._items.Length, ref self._index, count, out skipped);

    static bool ISeqEnumerator<ArrayEnumerator<T>, T>.TryGetCount(ref ArrayEnumerator<T> self, out int count)
    {
        count = self._items.Length;
        return true;
    }

    static bool ISeqEnumerator<ArrayEnumerator<T>, T>.TryGetSpan(scoped ref ArrayEnumerator<T> self, out ReadOnlySpan<T> items)
    {
        items = self._items;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<ArrayEnumerator<T>, T>.Drain<TSink>(ref ArrayEnumerator<T> self, ref TSink sink) =>
        Contiguous.Drain(new ReadOnlySpan<T>(self._items, self._index, self._items.Length - self._index), ref sink);
}
