using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>Creates instances of <see cref="Array2D{T}"/>.</summary>
public static class Array2D
{
    /// <summary>An array of default values.</summary>
    public static Array2D<T> ZeroCreate<T>(int length1, int length2) => ZeroCreateBased<T>(0, 0, length1, length2);

    /// <summary>An array of default values whose indices start at the given bases.</summary>
    public static Array2D<T> ZeroCreateBased<T>(int base1, int base2, int length1, int length2) =>
        new(base1, base2, length1, length2, new T[CountItems(base1, base2, length1, length2)]);

    /// <summary>An array that holds <paramref name="value"/> everywhere.</summary>
    public static Array2D<T> Create<T>(int length1, int length2, T value) => CreateBased(0, 0, length1, length2, value);

    /// <summary>An array that holds <paramref name="value"/> everywhere, and whose indices start at the given bases.</summary>
    public static Array2D<T> CreateBased<T>(int base1, int base2, int length1, int length2, T value)
    {
        Array2D<T> array = Allocate<T>(base1, base2, length1, length2);
        array.AsSpan().Fill(value);
        return array;
    }

    /// <summary>An array whose items are computed from their indices, row after row.</summary>
    public static Array2D<T> Initialize<T>(int length1, int length2, Func<int, int, T> initializer) =>
        InitializeBased(0, 0, length1, length2, initializer);

    /// <summary>An array whose items are computed from their indices, which start at the given bases.</summary>
    public static Array2D<T> InitializeBased<T>(int base1, int base2, int length1, int length2, Func<int, int, T> initializer)
    {
        ArgumentNullException.ThrowIfNull(initializer);
        Array2D<T> array = Allocate<T>(base1, base2, length1, length2);
        Span<T> rest = array.AsSpan();
        for (int index1 = base1; !rest.IsEmpty; index1++, rest = rest[length2..])
        {
            Span<T> row = rest[..length2];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = initializer(index1, base2 + column);
            }
        }

        return array;
    }

    /// <summary>An array of the given rows: F#'s <c>array2D</c>.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static Array2D<T> OfRows<T>(IEnumerable<IEnumerable<T>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        List<T> items = [];
        int length1 = 0;
        int length2 = 0;
        foreach (IEnumerable<T> row in rows)
        {
            int before = items.Count;
            items.AddRange(row ?? throw new ArgumentNullException(nameof(rows), $"Row {length1} is null."));
            int length = items.Count - before;
            if (length1 > 0 && length != length2)
            {
                throw new ArgumentException($"Row {length1} has {length} items, but the first row has {length2}.", nameof(rows));
            }

            (length1, length2) = (length1 + 1, length);
        }

        return new(0, 0, length1, length2, [.. items]);
    }

    /// <summary>An array whose every item the caller must write before anyone reads it.</summary>
    internal static Array2D<T> Allocate<T>(int base1, int base2, int length1, int length2) =>
        new(base1, base2, length1, length2, GC.AllocateUninitializedArray<T>(CountItems(base1, base2, length1, length2)));

    internal static Array2D<T> CopyOf<T>(int base1, int base2, int length1, int length2, ReadOnlySpan<T> items)
    {
        Array2D<T> array = Allocate<T>(base1, base2, length1, length2);
        items.CopyTo(array.AsSpan());
        return array;
    }

    private static int CountItems(int base1, int base2, int length1, int length2)
    {
        bool isBased = base1 != 0 || base2 != 0;
        CheckDimension(base1, length1, isBased);
        CheckDimension(base2, length2, isBased);
        long count = (long)length1 * length2;
        return count <= Array.MaxLength
            ? (int)count
            : throw new ArgumentOutOfRangeException(nameof(length2), length2, $"{length1} rows of this length are more items than an array can hold.");
    }

    private static void CheckDimension(int first, int length, bool isBased, [CallerArgumentExpression(nameof(length))] string? name = null)
    {
        if (length < 0)
        {
            // The type of F#'s exception depends on the bases.
            string message = FormattableString.Invariant($"A length cannot be negative, but it is {length}.");
            throw isBased ? new ArgumentOutOfRangeException(name, message) : new ArgumentException(message, name);
        }

        if ((long)first + length - 1 > int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(name, length, $"Counted from the base {first}, the last index would not fit an int.");
        }
    }
}
