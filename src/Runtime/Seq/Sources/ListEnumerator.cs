using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional.Enumerators;

/// <summary>Reads a list through the list's own enumerator, which notices changes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ListEnumerator<T> : ISeqEnumerator<ListEnumerator<T>, T>
{
    private readonly List<T> _list;
    private List<T>.Enumerator _items;
    private bool _opened;

    internal ListEnumerator(List<T> list) => _list = list;

    static bool ISeqEnumerator<ListEnumerator<T>, T>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        Open();
        if (_items.MoveNext())
        {
            item = _items.Current;
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ISeqEnumerator<ListEnumerator<T>, T>.Open(ref ListEnumerator<T> self) => self.Open();

    static bool ISeqEnumerator<ListEnumerator<T>, T>.TryGetCount(ref ListEnumerator<T> self, out int count)
    {
        count = self._list.Count;
        return true;
    }

    static bool ISeqEnumerator<ListEnumerator<T>, T>.TryGetSpan(scoped ref ListEnumerator<T> self, out ReadOnlySpan<T> items)
    {
        items = CollectionsMarshal.AsSpan(self._list);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<ListEnumerator<T>, T>.Drain<TSink>(ref ListEnumerator<T> self, ref TSink sink) =>
        Drain(self._opened ? self._items : self._list.GetEnumerator(), ref sink);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool Drain<TSink>(List<T>.Enumerator items, ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        var local = sink;
        while (items.MoveNext())
        {
            if (!local.Accept(items.Current))
            {
                sink = local;
                return false;
            }
        }

        sink = local;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open()
    {
        if (!_opened)
        {
            _items = _list.GetEnumerator();
            _opened = true;
        }
    }
}
