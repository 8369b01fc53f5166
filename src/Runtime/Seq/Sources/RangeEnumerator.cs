using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Counts upwards.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RangeEnumerator : ISeqEnumerator<RangeEnumerator, int>
{
    // One past the last item. It wraps round after int.MaxValue, so it is only ever compared for equality.
    private readonly int _end;
    private int _next;

    internal RangeEnumerator(int start, int count) => (_next, _end) = (start, start + count);

    static bool ISeqEnumerator<RangeEnumerator, int>.IsDirect => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out int item)
    {
        item = _next;
        if (item == _end)
        {
            return false;
        }

        _next = item + 1;
        return true;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }

    static bool ISeqEnumerator<RangeEnumerator, int>.TrySkip(ref RangeEnumerator self, int count, out int skipped)
    {
        skipped = Math.Min(count, self._end - self._next);
        self._next += skipped;
        return true;
    }

    static bool ISeqEnumerator<RangeEnumerator, int>.TryGetCount(ref RangeEnumerator self, out int count)
    {
        count = self._end - self._next;
        return true;
    }

    static bool ISeqEnumerator<RangeEnumerator, int>.TryFill(ref RangeEnumerator self, Span<int> destination)
    {
        int index = 0;
        if (Vector.IsHardwareAccelerated)
        {
            var values = Vector.CreateSequence(self._next, 1);
            for (; index <= destination.Length - Vector<int>.Count; index += Vector<int>.Count)
            {
                values.CopyTo(destination[index..]);
                values += new Vector<int>(Vector<int>.Count);
            }
        }

        for (; index < destination.Length; index++)
        {
            destination[index] = self._next + index;
        }

        return true;
    }
}
