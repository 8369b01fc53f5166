using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Combines the items of three sequences.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Map3Enumerator<TFirst, T1, TSecond, T2, TThird, T3, TResult>
    : ISeqEnumerator<Map3Enumerator<TFirst, T1, TSecond, T2, TThird, T3, TResult>, TResult>
    where TFirst : struct, ISeqEnumerator<TFirst, T1>
    where TSecond : struct, ISeqEnumerator<TSecond, T2>
    where TThird : struct, ISeqEnumerator<TThird, T3>
{
    private readonly Func<T1, T2, T3, TResult> _mapping;
    private ZipEnumerator<ZipEnumerator<TFirst, T1, TSecond, T2>, (T1 First, T2 Second), TThird, T3> _triples;

    internal Map3Enumerator(
        ZipEnumerator<ZipEnumerator<TFirst, T1, TSecond, T2>, (T1 First, T2 Second), TThird, T3> triples, Func<T1, T2, T3, TResult> mapping) =>
        (_triples, _mapping) = (triples, mapping);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_triples.TryGetNext(out var triple))
        {
            var ((first, second), third) = triple;
            item = _mapping(first, second, third);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _triples.Dispose();

    static bool ISeqEnumerator<Map3Enumerator<TFirst, T1, TSecond, T2, TThird, T3, TResult>, TResult>.TryGetCount(
        ref Map3Enumerator<TFirst, T1, TSecond, T2, TThird, T3, TResult> self, out int count) =>
        self._triples.TryGetCount(out count);
}
