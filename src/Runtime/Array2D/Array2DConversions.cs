using Functional.Enumerators;

namespace Functional;

/// <summary>Converts to and from <see cref="Array2D{T}"/>.</summary>
public static class Array2DConversions
{
    /// <summary>The items as a lazy sequence, row after row.</summary>
    public static Seq<Array2DEnumerator<T>, T> ToSeq<T>(this Array2D<T> array)
    {
        ArgumentNullException.ThrowIfNull(array);
        return new(new Array2DEnumerator<T>(array.Items));
    }
}
