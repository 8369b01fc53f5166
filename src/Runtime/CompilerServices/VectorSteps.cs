using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Functional.CompilerServices;

/// <summary>What fused vector loops need and <see cref="Vector"/> lacks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class VectorSteps
{
    private static Vector<ulong> LowBits => new(uint.MaxValue);

    /// <summary>Whether it is certain that adding some items to the total cannot overflow, whatever their order and signs.</summary>
    /// <param name="total">The total so far.</param>
    /// <param name="magnitudes">No item's absolute value is greater than all of these. A negative one counts as too great.</param>
    /// <param name="count">The number of items.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StaysInRange<T>(T total, Vector<T> magnitudes, int count)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T room = T.IsNegative(total) ? total - T.MinValue : T.MaxValue - total;
        int shift = 32 - BitOperations.LeadingZeroCount((uint)Math.Max(count, 1) - 1);
        return shift < 8 * Unsafe.SizeOf<T>()
            && Vector.GreaterThanOrEqualAll(magnitudes, Vector<T>.Zero)
            && Vector.LessThanOrEqualAll(magnitudes, new Vector<T>(room >> shift));
    }

    /// <summary>Adds the items to the total as a checked loop would, first to last.</summary>
    /// <exception cref="OverflowException">An integer total overflows on the way.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddInOrder<T>(T total, Vector<T> items)
        where T : INumber<T>, IMinMaxValue<T>
    {
        bool isWideInteger = typeof(T) == typeof(int) || typeof(T) == typeof(uint) || typeof(T) == typeof(long) || typeof(T) == typeof(ulong);
        if (!isWideInteger || Vector<byte>.Count > Vector256<byte>.Count)
        {
            for (int lane = 0; lane < Vector<T>.Count; lane++)
            {
                total = checked(total + items[lane]);
            }

            return total;
        }

        // Wrapping totals are the true ones up to the first overflow, so that one is sure to show.
        var prefixes = Prefixes(items);
        var after = prefixes + new Vector<T>(total);
        bool overflows = T.IsNegative(T.MinValue)
            ? Vector.LessThanAny(((after - items) ^ after) & (items ^ after), Vector<T>.Zero)
            : Vector.LessThanAny(after, items);
        return overflows ? throw new OverflowException() : total + prefixes[Vector<T>.Count - 1];
    }

    /// <summary>Stores the items whose mask has all bits set side by side, and gives their number.</summary>
    /// <param name="items">The items.</param>
    /// <param name="mask">All bits or none for each item.</param>
    /// <param name="destination">Room for a whole vector, any of which may be overwritten.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pack<T>(Vector<T> items, Vector<T> mask, Span<T> destination)
    {
        if (Avx512F.VL.IsSupported && Vector<byte>.Count == Vector256<byte>.Count && Unsafe.SizeOf<T>() >= sizeof(int))
        {
            var keep = mask.AsVector256().AsInt32();
            Avx512F.VL.Compress(Vector256<int>.Zero, keep, items.AsVector256().AsInt32()).As<int, T>().CopyTo(destination);

            // The JIT of .NET 10 sets bits beyond the last lane of a negated mask.
            return BitOperations.PopCount(mask.AsVector256().ExtractMostSignificantBits() & ((1u << Vector<T>.Count) - 1));
        }

        var flags = Vector.AsVectorByte(mask);
        if (flags == Vector<byte>.Zero || flags == Vector<byte>.AllBitsSet)
        {
            items.CopyTo(destination);
            return flags[0] == 0 ? 0 : Vector<T>.Count;
        }

        int count = 0;
        for (int lane = 0; lane < Vector<T>.Count; lane++)
        {
            destination[count] = items[lane];
            count += flags[lane * Unsafe.SizeOf<T>()] & 1;
        }

        return count;
    }

    /// <summary>The upper half of each double-width product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> MultiplyHigh(Vector<uint> left, Vector<uint> right)
    {
        var (first, second) = (Vector.AsVectorUInt64(left), Vector.AsVectorUInt64(right));
        return Vector.AsVectorUInt32((LowProduct(first, second) >> 32) | Vector.AndNot(LowProduct(first >> 32, second >> 32), LowBits));
    }

    /// <inheritdoc cref="MultiplyHigh(Vector{uint}, Vector{uint})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> MultiplyHigh(Vector<ulong> left, Vector<ulong> right)
    {
        var first = LowProduct(left >> 32, right) + (LowProduct(left, right) >> 32);
        var second = LowProduct(left, right >> 32) + (first & LowBits);
        return LowProduct(left >> 32, right >> 32) + (first >> 32) + (second >> 32);
    }

    // The product of the lower halves, which x86 has one instruction for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> LowProduct(Vector<ulong> left, Vector<ulong> right) =>
        Avx2.IsSupported && Vector<byte>.Count == Vector256<byte>.Count ? Avx2.Multiply(left.AsVector256().AsUInt32(), right.AsVector256().AsUInt32()).AsVector()
        : Sse2.IsSupported && Vector<byte>.Count == Vector128<byte>.Count ? Sse2.Multiply(left.AsVector128().AsUInt32(), right.AsVector128().AsUInt32()).AsVector()
        : (left & LowBits) * (right & LowBits);

    // Each lane's sum with all before it. A shuffle gives zero for an index that is out of range.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Prefixes<T>(Vector<T> items)
    {
        if (Vector<byte>.Count == Vector128<byte>.Count)
        {
            var narrow = items.AsVector128();
            narrow += Unsafe.SizeOf<T>() == sizeof(int) ? Vector128.Shuffle(narrow.AsInt32(), Vector128.Create(-1, 0, 1, 2)).As<int, T>() : default;
            return (narrow + Vector128.Shuffle(narrow.AsInt32(), Vector128.Create(-1, -1, 0, 1)).As<int, T>()).AsVector();
        }

        var wide = items.AsVector256();
        wide += Unsafe.SizeOf<T>() == sizeof(int) ? Vector256.Shuffle(wide.AsInt32(), Vector256.Create(-1, 0, 1, 2, 3, 4, 5, 6)).As<int, T>() : default;
        wide += Vector256.Shuffle(wide.AsInt32(), Vector256.Create(-1, -1, 0, 1, 2, 3, 4, 5)).As<int, T>();
        return (wide + Vector256.Shuffle(wide.AsInt32(), Vector256.Create(-1, -1, -1, -1, 0, 1, 2, 3)).As<int, T>()).AsVector();
    }
}
