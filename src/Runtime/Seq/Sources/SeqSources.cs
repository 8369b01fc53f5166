using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Reads collections as sequences. Nothing is copied, and nothing is read before the first pull.</summary>
public static class SeqSources
{
    /// <summary>Reads an array.</summary>
    public static Seq<ArrayEnumerator<T>, T> ToSeq<T>(this T[] source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new(new(source));
    }

    /// <summary>Reads an immutable array.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is the default value, which holds no array.</exception>
    public static Seq<ArrayEnumerator<T>, T> ToSeq<T>(this ImmutableArray<T> source) => ImmutableCollectionsMarshal.AsArray(source)!.ToSeq();

    /// <summary>Reads a list. Changing the list during a reading makes the next pull throw.</summary>
    public static Seq<ListEnumerator<T>, T> ToSeq<T>(this List<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new(new(source));
    }

    /// <summary>Reads the characters of a string.</summary>
    public static Seq<StringEnumerator, char> ToSeq(this string source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new(new(source));
    }

    /// <summary>Reads a block of memory.</summary>
    public static Seq<MemoryEnumerator<T>, T> ToSeq<T>(this ReadOnlyMemory<T> source) => new(new(source));

    /// <summary>Reads any collection or iterator, as <see langword="foreach"/> would.</summary>
    public static Seq<EnumerableEnumerator<T>, T> ToSeq<T>(this IEnumerable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new(new(source));
    }
}
