using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads a block of memory.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MemoryEnumerator<T> : ISeqEnumerator<MemoryEnumerator<T>, T>
{
    private readonly ReadOnlyMemory<T> _memory;
    private int _index;

    internal MemoryEnumerator(ReadOnlyMemory<T> memory) => _memory = memory;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item) => Contiguous.TryGetNext(_memory.Span, ref _index, out item);

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<MemoryEnumerator<T>, T>.TrySkip(ref MemoryEnumerator<T> self, int count, out int skipped) =>
        Contiguous.Skip(self._memory.Length, ref self._index, count, out skipped);

    static bool ISeqEnumerator<MemoryEnumerator<T>, T>.TryGetCount(ref MemoryEnumerator<T> self, out int count)
    {
        count = self._memory.Length;
        return true;
    }

    static bool ISeqEnumerator<MemoryEnumerator<T>, T>.TryGetSpan(
        scoped ref MemoryEnumerator<T> self, out ReadOnlySpan<T> items)
    {
        items = self._memory.Span;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<MemoryEnumerator<T>, T>.Drain<TSink>(ref MemoryEnumerator<T> self, ref TSink sink) =>
        Contiguous.Drain(self._memory.Span[self._index..], ref sink);
}
