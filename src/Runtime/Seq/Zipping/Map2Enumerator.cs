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
}
