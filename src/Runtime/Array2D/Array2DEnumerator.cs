using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads an <see cref="Array2D{T}"/> as a sequence, row after row.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Array2DEnumerator<T> : ISeqEnumerator<Array2DEnumerator<T>, T>
{
    private readonly T[] _items;
    private int _index;

    internal Array2DEnumerator(T[] items) => _items = items;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if ((uint)_index < (uint)_items.Length)
        {
            item = _items[_index++];
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<Array2DEnumerator<T>, T>.TryGetCount(ref Array2DEnumerator<T> self, out int count)
    {
        count = self._items.Length;
        return true;
    }

    static bool ISeqEnumerator<Array2DEnumerator<T>, T>.TryGetSpan(scoped ref Array2DEnumerator<T> self, out ReadOnlySpan<T> items)
    {
        items = self._items;
        return true;
    }
}
