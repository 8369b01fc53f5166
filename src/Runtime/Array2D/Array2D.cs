using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Functional.Enumerators;
using Functional.Json;

namespace Functional;

/// <summary>A mutable rectangular array, stored row by row, whose indices start at a base of your choice.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
[DebuggerTypeProxy(typeof(Array2DDebugView<>))]
[JsonConverter(typeof(FunctionalJsonConverter))]
public sealed partial class Array2D<T> : IEnumerable<T>, IJsonShape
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

    // An array without columns may still have two billion rows.
    private int FilledRows => Length2 == 0 ? 0 : Length1;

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

    /// <summary>Reads the item at the given indices.</summary>
    /// <exception cref="IndexOutOfRangeException">There is no such item.</exception>
    public T Get(int index1, int index2) => this[index1, index2];

    /// <summary>Writes the item at the given indices.</summary>
    /// <exception cref="IndexOutOfRangeException">There is no such item.</exception>
    public void Set(int index1, int index2, T value) => this[index1, index2] = value;

    /// <summary>One row, counted from <see cref="Base1"/>. The span's indices start at zero, and writing to it writes to the array.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
    public Span<T> Row(int index1)
    {
        int row = unchecked(index1 - Base1);
        return (uint)row < (uint)Length1 ? RowAt(row) : throw NoSuchRow(index1);
    }

    /// <summary>All the items, row after row. Writing to the span writes to the array.</summary>
    public Span<T> AsSpan() => _items;

    /// <summary>Starts a reading of the items, row after row.</summary>
    public Seq<ArrayEnumerator<T>, T>.Enumerator GetEnumerator() => this.ToSeq().GetEnumerator();

    /// <summary>Gives the rows, <c>[[1, 2], [3, 4]]</c>, up to 100 by 100 items, and the bases unless both are zero.</summary>
    public override string ToString()
    {
        string rows = Display.Items(
            Enumerable.Range(0, Length1),
            row => Display.Items(new ArraySegment<T>(_items, row * Length2, Length2), Display.Value));
        return Base1 == 0 && Base2 == 0 ? rows : FormattableString.Invariant($"{rows} based at [{Base1}, {Base2}]");
    }

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    JsonConverter IJsonShape.CreateConverter() => new Array2DConverter<T>();

    internal Span<T> RowAt(int row) => _items.AsSpan(row * Length2, Length2);

    private ArgumentOutOfRangeException NoSuchRow(int index1) =>
        new(nameof(index1), index1, FormattableString.Invariant($"The array has {Length1} rows, which start at {Base1}."));

    [DoesNotReturn]
    [SuppressMessage("Usage", "CA2201", Justification = "An array's indexer throws this type, in F# as in C#.")]
    private void ThrowOutside(int index1, int index2) => throw new IndexOutOfRangeException(
        FormattableString.Invariant($"[{index1}, {index2}] is outside the {Length1} by {Length2} array that starts at [{Base1}, {Base2}]."));
}
