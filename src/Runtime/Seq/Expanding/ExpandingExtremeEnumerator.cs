using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Gives the least or the greatest item of each prefix.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ExpandingExtremeEnumerator<TSource, T> : ISeqEnumerator<ExpandingExtremeEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly bool _isMax;
    private TSource _source;
    private T? _best;
    private bool _started;

    internal ExpandingExtremeEnumerator(TSource source, bool isMax) => (_source, _isMax) = (source, isMax);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (!_source.TryGetNext(out item))
        {
            return false;
        }

        if (!_started || (_isMax ? SeqRules.ReplacesMax(item, _best) : SeqRules.ReplacesMin(item, _best)))
        {
            (_best, _started) = (item, true);
        }

        item = _best!;
        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ExpandingExtremeEnumerator<TSource, T>, T>.TryGetCount(
        ref ExpandingExtremeEnumerator<TSource, T> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);
}
