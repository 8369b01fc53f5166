using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads a <see cref="ConsList{T}"/> as a sequence.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ConsListEnumerator<T> : ISeqEnumerator<ConsListEnumerator<T>, T>
{
    private ConsCell<T>? _next;
    private int _remaining;

    internal ConsListEnumerator(ConsList<T> list)
    {
        _next = list.Cells;
        _remaining = list.Length;
    }

    static bool ISeqEnumerator<ConsListEnumerator<T>, T>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (_remaining == 0)
        {
            item = default;
            return false;
        }

        ConsCell<T> cell = _next!;
        item = cell.Item;
        _next = cell.Next;
        _remaining--;
        return true;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<ConsListEnumerator<T>, T>.TryGetCount(ref ConsListEnumerator<T> self, out int count)
    {
        count = self._remaining;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<ConsListEnumerator<T>, T>.Drain<TSink>(ref ConsListEnumerator<T> self, ref TSink sink)
    {
        // Local copies can live in registers, where storing a cell needs no write barrier.
        TSink local = sink;
        ConsCell<T>? cell = self._next;
        for (int remaining = self._remaining; remaining > 0; remaining--, cell = cell.Next)
        {
            if (!local.Accept(cell!.Item))
            {
                sink = local;
                return false;
            }
        }

        sink = local;
        return true;
    }
}
