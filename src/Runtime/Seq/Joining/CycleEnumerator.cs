using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads a sequence again and again, until a round has no items.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct CycleEnumerator<TSource, T> : ISeqEnumerator<CycleEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly TSource _start;
    private TSource _round;
    private bool _hasItems;

    internal CycleEnumerator(TSource source) => _start = _round = source;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        while (!_round.TryGetNext(out item))
        {
            if (!_hasItems)
            {
                return false;
            }

            var finished = _round;
            (_round, _hasItems) = (_start, false);
            finished.Dispose();
        }

        _hasItems = true;
        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _round.Dispose();
}
