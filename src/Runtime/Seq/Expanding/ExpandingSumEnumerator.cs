using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Gives the sum of each prefix.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ExpandingSumEnumerator<TSource, T> : ISeqEnumerator<ExpandingSumEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where T : INumberBase<T>
{
    private TSource _source;
    private RunningSum<T> _sum;

    internal ExpandingSumEnumerator(TSource source) => (_source, _sum) = (source, new());

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (!_source.TryGetNext(out item))
        {
            return false;
        }

        item = _sum.Add(item);
        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ExpandingSumEnumerator<TSource, T>, T>.TryGetCount(
        ref ExpandingSumEnumerator<TSource, T> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);
}
