namespace Functional;

/// <summary>Compares two sequences.</summary>
public static class SeqComparing
{
    /// <summary>The first result of <paramref name="comparer"/> that is not zero. Failing that, -1 if this sequence is the shorter, 1 if <paramref name="other"/> is, and otherwise 0.</summary>
    public static int CompareWith<TEnumerator, T, TOther>(this Seq<TEnumerator, T> source, Func<T, T, int> comparer, Seq<TOther, T> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TOther : struct, ISeqEnumerator<TOther, T>
    {
        ArgumentNullException.ThrowIfNull(comparer);

        // In this order, so that this sequence is disposed first.
        using var right = other.GetEnumerator();
        using var left = source.GetEnumerator();
        while (true)
        {
            var (hasLeft, hasRight) = (left.MoveNext(), right.MoveNext());
            if (!hasLeft || !hasRight)
            {
                return hasLeft.CompareTo(hasRight);
            }

            if (comparer(left.Current, right.Current) is not 0 and var order)
            {
                return order;
            }
        }
    }

    /// <inheritdoc cref="CompareWith{TEnumerator, T, TOther}"/>
    public static int CompareWith<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, T, int> comparer, IEnumerable<T> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.CompareWith(comparer, Seq.Argument(other));

    /// <summary>Whether the two sequences have the same items, whatever their order and however often each occurs.</summary>
    public static bool SetEquals<TEnumerator, T>(this Seq<TEnumerator, T> source, IEnumerable<T> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.SetEquals(other, comparer: null);

    /// <inheritdoc cref="SetEquals{TEnumerator, T}(Seq{TEnumerator, T}, IEnumerable{T})"/>
    public static bool SetEquals<TEnumerator, T>(this Seq<TEnumerator, T> source, IEnumerable<T> other, IEqualityComparer<T>? comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(other);
        return source.ToHashSet(comparer).SetEquals(other);
    }

    /// <summary>Whether each item of either sequence equals some item of the other. Without hash codes, this takes quadratic time.</summary>
    /// <remarks><paramref name="equals"/> always gets an item of this sequence, and then one of <paramref name="other"/>.</remarks>
    public static bool SetEquals<TEnumerator, T>(this Seq<TEnumerator, T> source, IEnumerable<T> other, Func<T, T, bool> equals)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(equals);
        var (lefts, rights) = (source.ToArray(), other.ToSeq().ToArray());
        return Array.TrueForAll(lefts, left => Array.Exists(rights, right => equals(left, right)))
            && Array.TrueForAll(rights, right => Array.Exists(lefts, left => equals(left, right)));
    }
}
