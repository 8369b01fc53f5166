using System.Runtime.CompilerServices;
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
        var sink = default(BuilderSink<T>);
        source.Drain(ref sink);
        return sink.List.ToConsList();
    }

    /// <summary>Reads the items into a list.</summary>
    public static ConsList<T> ToConsList<T>(this IEnumerable<T> source) => source switch
    {
        ConsList<T> list => list,
        T[] array => ConsList.OfArray(array),
        _ => source.ToSeq().ToConsList(),
    };

    /// <summary>A list of the option's value, or the empty list.</summary>
    public static ConsList<T> ToConsList<T>(this Option<T> option) => option.TryGetValue(out T? value) ? [value] : [];

    /// <summary>A list of the result's value, or the empty list.</summary>
    public static ConsList<T> ToConsList<T, TError>(this Result<T, TError> result) => result.ToOption().ToConsList();

    private struct BuilderSink<T> : ISink<T>
    {
        public ConsListBuilder<T> List;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            List.Add(item);
            return true;
        }
    }
}
