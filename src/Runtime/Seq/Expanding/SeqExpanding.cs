using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>For each item, a result for all the items so far.</summary>
public static class SeqExpanding
{
    /// <summary>For each item, what <paramref name="mapping"/> gives for all the items so far, or <c>None</c> while there are fewer than <paramref name="minSize"/>.</summary>
    /// <remarks>The window is a view: of the source's own memory if that is contiguous, and otherwise of one growing buffer.</remarks>
    /// <exception cref="ArgumentException"><paramref name="minSize"/> is negative.</exception>
    public static Seq<ExpandingEnumerator<TEnumerator, T, TResult>, Option<TResult>> Expanding<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, int minSize, Func<ReadOnlySpan<T>, TResult> mapping)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        SeqRules.ThrowIfNegative(minSize);
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(source.Start, minSize, mapping));
    }

    /// <summary>For each item, the <see cref="Seq{TEnumerator, T}.Min()"/> of the items so far.</summary>
    public static Seq<ExpandingExtremeEnumerator<TEnumerator, T>, T> ExpandingMin<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, isMax: false));

    /// <summary>For each item, the <see cref="Seq{TEnumerator, T}.Max()"/> of the items so far.</summary>
    public static Seq<ExpandingExtremeEnumerator<TEnumerator, T>, T> ExpandingMax<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, isMax: true));
}
