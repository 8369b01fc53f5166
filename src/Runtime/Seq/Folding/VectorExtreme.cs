using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary><c>Min</c> and <c>Max</c> of primitive numbers, with vectors.</summary>
internal static class VectorExtreme
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Supports<T>() => Vector.IsHardwareAccelerated && Vector<T>.IsSupported;

    /// <summary>The extreme of items that fill at least one vector.</summary>
    public static T Of<TDirection, T>(ReadOnlySpan<T> items)
        where TDirection : struct, IDirection
    {
        // The last vector may overlap the others, which does no harm.
        var lanes = new Vector<T>(items[^Vector<T>.Count..]);
        for (var rest = items; rest.Length >= Vector<T>.Count; rest = rest[Vector<T>.Count..])
        {
            lanes = TDirection.Best(lanes, new Vector<T>(rest));
        }

        T best = lanes[0];
        for (int lane = 1; lane < Vector<T>.Count; lane++)
        {
            best = TDirection.Replaces(lanes[lane], best) ? lanes[lane] : best;
        }

        // Zeros and NaNs can be equal and yet differ in their bits, and the first is the one to return.
        bool isFloat = typeof(T) == typeof(double) || typeof(T) == typeof(float);
        return isFloat && (Ordering.IsNaN(best) || EqualityComparer<T>.Default.Equals(best, default)) ? items[items.IndexOf(best)] : best;
    }
}
