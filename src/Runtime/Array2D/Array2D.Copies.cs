using System.Runtime.CompilerServices;

namespace Functional;

public sealed partial class Array2D<T>
{
    /// <summary>A new array with the same bases and items.</summary>
    public Array2D<T> Copy() => Array2D.CopyOf<T>(Base1, Base2, Length1, Length2, _items);

    /// <summary>A new array with the same items, whose indices start at zero.</summary>
    public Array2D<T> Rebase() => Array2D.CopyOf<T>(0, 0, Length1, Length2, _items);

    /// <summary>A new array of the rectangle whose corner is at the given indices. Its own indices start at zero.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The rectangle does not lie within this array.</exception>
    public Array2D<T> Slice(int index1, int index2, int length1, int length2)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length1);
        ArgumentOutOfRangeException.ThrowIfNegative(length2);
        CheckRange(index1, length1, Base1, Length1);
        CheckRange(index2, length2, Base2, Length2);
        Array2D<T> slice = Array2D.Allocate<T>(0, 0, length1, length2);
        CopyTo(index1, index2, slice, 0, 0, length1, length2);
        return slice;
    }

    /// <summary>Copies a rectangle into <paramref name="target"/>. It may overlap its destination, which gets the items as they were.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The rectangle does not lie within both arrays.</exception>
    public void CopyTo(int sourceIndex1, int sourceIndex2, Array2D<T> target, int targetIndex1, int targetIndex2, int count1, int count2)
    {
        ArgumentNullException.ThrowIfNull(target);
        CheckRange(sourceIndex1, count1, Base1, Length1);
        CheckRange(sourceIndex2, count2, Base2, Length2);
        CheckRange(targetIndex1, count1, target.Base1, target.Length1);
        CheckRange(targetIndex2, count2, target.Base2, target.Length2);
        if (count2 <= 0)
        {
            return;
        }

        // When rows move down within one array, the lowest must go first.
        bool fromBottom = ReferenceEquals(this, target) && targetIndex1 > sourceIndex1;
        for (int step = 0; step < count1; step++)
        {
            int row = fromBottom ? count1 - 1 - step : step;
            Row(sourceIndex1 + row).Slice(sourceIndex2 - Base2, count2).CopyTo(target.Row(targetIndex1 + row)[(targetIndex2 - target.Base2)..]);
        }
    }

    private static void CheckRange(
        int index,
        int count,
        int first,
        int length,
        [CallerArgumentExpression(nameof(index))] string? indexName = null,
        [CallerArgumentExpression(nameof(count))] string? countName = null)
    {
        if (index < first)
        {
            throw new ArgumentOutOfRangeException(indexName, index, $"The index is below the array's base, {first}.");
        }

        long last = (long)first + length - 1;
        if ((long)index + count - 1 > last)
        {
            throw new ArgumentOutOfRangeException(countName, count, $"So many items from {indexName} {index} reach past the last index, {last}.");
        }
    }
}
