using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>A mutable rectangular array, stored row by row, whose indices start at a base of your choice.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public sealed partial class Array2D<T>
{
    private readonly T[] _items;

    internal Array2D(int base1, int base2, int length1, int length2, T[] items)
    {
        Base1 = base1;
        Base2 = base2;
        Length1 = length1;
        Length2 = length2;
        _items = items;
    }

    /// <summary>The index of the first row.</summary>
    public int Base1 { get; }

    /// <summary>The index of the first column.</summary>
    public int Base2 { get; }

    /// <summary>The number of rows.</summary>
    public int Length1 { get; }

    /// <summary>The number of columns.</summary>
    public int Length2 { get; }

    internal T[] Items => _items;

    /// <summary>The item in row <paramref name="index1"/> and column <paramref name="index2"/>, counted from the bases.</summary>
    /// <exception cref="IndexOutOfRangeException">There is no such item.</exception>
    public ref T this[int index1, int index2]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // Every index fits an int, so a subtraction that wraps cannot land inside the array.
            int row = unchecked(index1 - Base1);
            int column = unchecked(index2 - Base2);
            if ((uint)row >= (uint)Length1 || (uint)column >= (uint)Length2)
            {
                ThrowOutside(index1, index2);
            }

            return ref _items[(row * Length2) + column];
        }
    }

    /// <summary>All the items, row after row. Writing to the span writes to the array.</summary>
    public Span<T> AsSpan() => _items;

    [DoesNotReturn]
    [SuppressMessage("Usage", "CA2201", Justification = "An array's indexer throws this type, in F# as in C#.")]
    private void ThrowOutside(int index1, int index2) => throw new IndexOutOfRangeException(
        FormattableString.Invariant($"[{index1}, {index2}] is outside the {Length1} by {Length2} array that starts at [{Base1}, {Base2}]."));
}
