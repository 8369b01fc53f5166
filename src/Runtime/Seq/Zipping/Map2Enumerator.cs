using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Combines the items of two sequences.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Map2Enumerator<TFirst, T1, TSecond, T2, TResult>
    : ISeqEnumerator<Map2Enumerator<TFirst, T1, TSecond, T2, TResult>, TResult>
    where TFirst : struct, ISeqEnumerator<TFirst, T1>
    where TSecond : struct, ISeqEnumerator<TSecond, T2>
{
    private readonly Func<T1, T2, TResult> _mapping;
    private ZipEnumerator<TFirst, T1, TSecond, T2> _pairs;

    internal Map2Enumerator(ZipEnumerator<TFirst, T1, TSecond, T2> pairs, Func<T1, T2, TResult> mapping) => (_pairs, _mapping) = (pairs, mapping);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_pairs.TryGetNext(out var pair))
        {
            item = _mapping(pair.First, pair.Second);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _pairs.Dispose();

    static bool ISeqEnumerator<Map2Enumerator<TFirst, T1, TSecond, T2, TResult>, TResult>.TryGetCount(
        ref Map2Enumerator<TFirst, T1, TSecond, T2, TResult> self, out int count) =>
        self._pairs.TryGetCount(out count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<Map2Enumerator<TFirst, T1, TSecond, T2, TResult>, TResult>.Drain<TSink>(
        ref Map2Enumerator<TFirst, T1, TSecond, T2, TResult> self, ref TSink sink)
    {
        if (!TFirst.IsDirect || !TSecond.IsDirect)
        {
            return Pull(ref self._pairs, self._mapping, ref sink);
        }

        var copy = self._pairs;
        return Pull(ref copy, self._mapping, ref sink);
    }

    // As Reading.PullMapped, for two items.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Pull<TSink>(ref ZipEnumerator<TFirst, T1, TSecond, T2> pairs, Func<T1, T2, TResult> mapping, ref TSink sink)
        where TSink : struct, ISink<TResult>, allows ref struct
    {
        while (pairs.TryGetNext(out var pair))
        {
            if (!sink.Accept(mapping(pair.First, pair.Second)))
            {
                return false;
            }
        }

        return true;
    }
}
