using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional;

/// <summary>A checked sum of integers that uses vectors, and overflows for exactly the inputs on which adding in order does.</summary>
internal static class VectorSum
{
    private const int BlockShift = 9;
    private const int BlockLength = 1 << BlockShift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Supports<T>() =>
        typeof(T) == typeof(int) || typeof(T) == typeof(long) || typeof(T) == typeof(uint) || typeof(T) == typeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(ReadOnlySpan<T> items) =>
        typeof(T) == typeof(int) ? As<T, int>(items)
        : typeof(T) == typeof(long) ? As<T, long>(items)
        : typeof(T) == typeof(uint) ? As<T, uint>(items)
        : As<T, ulong>(items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T As<T, TInteger>(ReadOnlySpan<T> items)
        where TInteger : struct, IBinaryInteger<TInteger>, IMinMaxValue<TInteger>
    {
        var integers = Unsafe.BitCast<ReadOnlySpan<T>, ReadOnlySpan<TInteger>>(items);
        bool useVectors = Vector.IsHardwareAccelerated && items.Length >= 4 * Vector<TInteger>.Count;
        return Unsafe.BitCast<TInteger, T>(useVectors ? InBlocks(integers) : InOrder(TInteger.Zero, integers));
    }

    private static T InBlocks<T>(ReadOnlySpan<T> items)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        T total = T.Zero;
        while (items.Length >= 2 * Vector<T>.Count)
        {
            var block = items[..Math.Min(BlockLength, items.Length & -(2 * Vector<T>.Count))];
            items = items[block.Length..];

            var vectors = MemoryMarshal.Cast<T, Vector<T>>(block);
            Vector<T> sums = default, magnitudes = default;
            for (int i = 1; i < vectors.Length; i += 2)
            {
                var (left, right) = (vectors[i - 1], vectors[i]);
                sums += left + right;
                magnitudes |= Vector.Abs(left) | Vector.Abs(right);
            }

            // If a block of items this small cannot carry the total out of range, then the order of adding does not matter.
            // Abs leaves MinValue negative, which the first test catches.
            T room = T.IsNegative(total) ? total - T.MinValue : T.MaxValue - total;
            bool isSafe = Vector.GreaterThanOrEqualAll(magnitudes, Vector<T>.Zero)
                && Vector.LessThanOrEqualAll(magnitudes, new Vector<T>(room >> BlockShift));
            total = isSafe ? total + Vector.Sum(sums) : InOrder(total, block);
        }

        return InOrder(total, items);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T InOrder<T>(T total, ReadOnlySpan<T> items)
        where T : IBinaryInteger<T>
    {
        foreach (var item in items)
        {
            total = checked(total + item);
        }

        return total;
    }
}
