using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Converts to and from <see cref="Array2D{T}"/>.</summary>
public static class Array2DConversions
{
    /// <summary>The items as a lazy sequence, row after row.</summary>
    public static Seq<ArrayEnumerator<T>, T> ToSeq<T>(this Array2D<T> array)
    {
        ArgumentNullException.ThrowIfNull(array);
        return new(new ArrayEnumerator<T>(array.Items));
    }

    /// <summary>A copy of the array, whose lower bounds become the bases.</summary>
    public static Array2D<T> ToArray2D<T>(this T[,] array)
    {
        ArgumentNullException.ThrowIfNull(array);
        return Array2D.CopyOf<T>(array.GetLowerBound(0), array.GetLowerBound(1), array.GetLength(0), array.GetLength(1), ItemsOf(array));
    }

    /// <summary>A copy of the array, whose bases become the lower bounds.</summary>
    /// <exception cref="PlatformNotSupportedException">A base is not zero, under Native AOT. Call <see cref="Array2D{T}.Rebase"/> first.</exception>
    public static T[,] ToRectangularArray<T>(this Array2D<T> array)
    {
        ArgumentNullException.ThrowIfNull(array);
        T[,] copy = array is { Base1: 0, Base2: 0 }
            ? new T[array.Length1, array.Length2]
            : (T[,])Array.CreateInstanceFromArrayType(typeof(T[,]), [array.Length1, array.Length2], [array.Base1, array.Base2]);
        array.AsSpan().CopyTo(ItemsOf(copy));
        return copy;
    }

    // A caller's array may be of a derived item type, so only write to one that was created here.
    private static Span<T> ItemsOf<T>(T[,] array) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array)), array.Length);
}
