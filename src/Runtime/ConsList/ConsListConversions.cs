using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Converts to and from <see cref="ConsList{T}"/>.</summary>
public static class ConsListConversions
{
    /// <summary>The list as a lazy sequence.</summary>
    public static Seq<ConsListEnumerator<T>, T> ToSeq<T>(this ConsList<T> list) => new(new ConsListEnumerator<T>(list));

    /// <summary>Reads the sequence into a list.</summary>
    public static ConsList<T> ToConsList<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ConsListBuilder<T> list = default;
        foreach (T item in source)
        {
            list.Add(item);
        }

        return list.ToConsList();
    }

    /// <summary>Reads the items into a list.</summary>
    public static ConsList<T> ToConsList<T>(this IEnumerable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        switch (source)
        {
            case ConsList<T> already:
                return already;
            case T[] array:
                return ConsList.Create<T>(array);
        }

        ConsListBuilder<T> list = default;
        foreach (T item in source)
        {
            list.Add(item);
        }

        return list.ToConsList();
    }
}
