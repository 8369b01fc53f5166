using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Pairs each item with the one before it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct PairwiseEnumerator<TSource, T> : ISeqEnumerator<PairwiseEnumerator<TSource, T>, (T Previous, T Current)>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private TSource _source;
    private T? _previous;
    private bool _started;

    internal PairwiseEnumerator(TSource source) => _source = source;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out (T Previous, T Current) item)
    {
        _started = _started || _source.TryGetNext(out _previous);
        if (_started && _source.TryGetNext(out var current))
        {
            item = (_previous!, current);
            _previous = current;
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<PairwiseEnumerator<TSource, T>, (T Previous, T Current)>.TryGetCount(
        ref PairwiseEnumerator<TSource, T> self, out int count)
    {
        bool known = TSource.TryGetCount(ref self._source, out count);
        count = Math.Max(count - 1, 0);
        return known;
    }
}
