using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional.Enumerators;

/// <summary>Gives the sum of each prefix.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ExpandingSumEnumerator<TSource, T> : ISeqEnumerator<ExpandingSumEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where T : INumberBase<T>
{
    private TSource _source;
    private T _total;
    private CompensatedSum _compensated;

    internal ExpandingSumEnumerator(TSource source) => (_source, _total) = (source, T.Zero);

    // The narrow types add up as doubles, since their own sum of errors would soon round as badly as the total.
    private static bool IsBinaryFloat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half) || typeof(T) == typeof(NFloat);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (!_source.TryGetNext(out item))
        {
            return false;
        }

        item = IsBinaryFloat ? T.CreateTruncating(_compensated.Add(double.CreateTruncating(item))) : _total = checked(_total + item);
        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ExpandingSumEnumerator<TSource, T>, T>.TryGetCount(
        ref ExpandingSumEnumerator<TSource, T> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);
}
