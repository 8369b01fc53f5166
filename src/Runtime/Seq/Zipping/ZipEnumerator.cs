using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Pairs the items of two sequences. Each step pulls both, even if the first has just ended.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ZipEnumerator<TFirst, T1, TSecond, T2>
    : ISeqEnumerator<ZipEnumerator<TFirst, T1, TSecond, T2>, (T1 First, T2 Second)>
    where TFirst : struct, ISeqEnumerator<TFirst, T1>
    where TSecond : struct, ISeqEnumerator<TSecond, T2>
{
    private TFirst _first;
    private TSecond _second;

    internal ZipEnumerator(TFirst first, TSecond second) => (_first, _second) = (first, second);

    static bool ISeqEnumerator<ZipEnumerator<TFirst, T1, TSecond, T2>, (T1 First, T2 Second)>.IsDirect => TFirst.IsDirect && TSecond.IsDirect;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out (T1 First, T2 Second) item)
    {
        if (!_first.TryGetNext(out var first))
        {
            _second.TryGetNext(out _);
        }
        else if (_second.TryGetNext(out var second))
        {
            item = (first, second);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        try
        {
            _first.Dispose();
        }
        finally
        {
            _second.Dispose();
        }
    }

    static bool ISeqEnumerator<ZipEnumerator<TFirst, T1, TSecond, T2>, (T1 First, T2 Second)>.TryGetCount(
        ref ZipEnumerator<TFirst, T1, TSecond, T2> self, out int count) => self.TryGetCount(out count);

    internal bool TryGetCount(out int count)
    {
        bool known = TFirst.TryGetCount(ref _first, out int first) & TSecond.TryGetCount(ref _second, out int second);
        count = Math.Min(first, second);
        return known;
    }

    /// <summary>Pulls the second sequence only if the first has an item, as F#'s other functions of two sequences do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetBoth([MaybeNullWhen(false)] out T1 first, [MaybeNullWhen(false)] out T2 second)
    {
        second = default;
        return _first.TryGetNext(out first) && _second.TryGetNext(out second);
    }
}
