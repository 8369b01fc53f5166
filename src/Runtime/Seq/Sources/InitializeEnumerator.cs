using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Computes each item from its index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct InitializeEnumerator<T> : ISeqEnumerator<InitializeEnumerator<T>, T>
{
    /// <summary>The count of an endless sequence: one item for each index that an <see cref="int"/> can hold.</summary>
    internal const long Endless = int.MaxValue + 1L;

    private readonly Func<int, T> _initializer;
    private readonly long _count;
    private long _index;

    internal InitializeEnumerator(long count, Func<int, T> initializer) => (_count, _initializer) = (count, initializer);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (_index < _count)
        {
            item = _initializer((int)_index++);
            return true;
        }

        item = default;
        return _count == Endless ? throw SeqRules.OutOfIndices() : false;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<InitializeEnumerator<T>, T>.TrySkip(ref InitializeEnumerator<T> self, int count, out int skipped)
    {
        skipped = (int)Math.Min(count, self._count - self._index);
        self._index += skipped;
        return skipped < count && self._count == Endless ? throw SeqRules.OutOfIndices() : true;
    }

    static bool ISeqEnumerator<InitializeEnumerator<T>, T>.TryGetCount(ref InitializeEnumerator<T> self, out int count)
    {
        bool known = self._count != Endless;
        count = known ? (int)self._count : 0;
        return known;
    }
}
