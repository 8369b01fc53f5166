using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Combines the items of two sequences, given their index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MapIndexed2Enumerator<TFirst, T1, TSecond, T2, TResult>
    : ISeqEnumerator<MapIndexed2Enumerator<TFirst, T1, TSecond, T2, TResult>, TResult>
    where TFirst : struct, ISeqEnumerator<TFirst, T1>
    where TSecond : struct, ISeqEnumerator<TSecond, T2>
{
    private readonly Func<int, T1, T2, TResult> _mapping;
    private ZipEnumerator<TFirst, T1, TSecond, T2> _pairs;
    private int _index;

    internal MapIndexed2Enumerator(ZipEnumerator<TFirst, T1, TSecond, T2> pairs, Func<int, T1, T2, TResult> mapping) =>
        (_pairs, _mapping, _index) = (pairs, mapping, -1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_pairs.TryGetBoth(out var first, out var second))
        {
            item = _mapping(checked(++_index), first, second);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _pairs.Dispose();

    static bool ISeqEnumerator<MapIndexed2Enumerator<TFirst, T1, TSecond, T2, TResult>, TResult>.TryGetCount(
        ref MapIndexed2Enumerator<TFirst, T1, TSecond, T2, TResult> self, out int count) =>
        self._pairs.TryGetCount(out count);
}
