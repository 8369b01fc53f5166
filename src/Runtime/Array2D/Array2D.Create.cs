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

    /// <summary>An array that holds <paramref name="initial"/> everywhere, and whose indices start at the given bases.</summary>
    public static Array2D<T> CreateBased<T>(int base1, int base2, int length1, int length2, T initial)
    {
        Array2D<T> array = Allocate<T>(base1, base2, length1, length2);
        array.AsSpan().Fill(initial);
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

    /// <summary>An array whose every item the caller must write before anyone reads it.</summary>
    internal static Array2D<T> Allocate<T>(int base1, int base2, int length1, int length2) =>
        new(base1, base2, length1, length2, GC.AllocateUninitializedArray<T>(CountItems(base1, base2, length1, length2)));

    private static int CountItems(int base1, int base2, int length1, int length2)
    {
        CheckDimension(base1, length1);
        CheckDimension(base2, length2);
        long count = (long)length1 * length2;
        return count <= Array.MaxLength
            ? (int)count
            : throw new ArgumentOutOfRangeException(nameof(length2), length2, $"{length1} rows of this length are more items than an array can hold.");
    }

    private static void CheckDimension(int first, int length, [CallerArgumentExpression(nameof(length))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length, name);
        if ((long)first + length - 1 > int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(name, length, $"Counted from the base {first}, the last index would not fit an int.");
        }
    }
}
