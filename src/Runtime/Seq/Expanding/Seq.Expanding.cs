using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>For each item, what <paramref name="mapping"/> gives for all the items so far, or <c>None</c> while there are fewer than <paramref name="minSize"/>.</summary>
    /// <remarks>The window is a view: of the source's own memory if that is contiguous, and otherwise of one growing buffer.</remarks>
    /// <exception cref="ArgumentException"><paramref name="minSize"/> is negative.</exception>
    public Seq<ExpandingEnumerator<TEnumerator, T, TResult>, Option<TResult>> Expanding<TResult>(int minSize, Func<ReadOnlySpan<T>, TResult> mapping)
    {
        SeqRules.ThrowIfNegative(minSize);
        ArgumentNullException.ThrowIfNull(mapping);
        return new(new(_start, minSize, mapping));
    }

    /// <summary>For each item, the <see cref="Min()"/> of the items so far.</summary>
    public Seq<ExpandingExtremeEnumerator<TEnumerator, T>, T> ExpandingMin() => new(new(_start, isMax: false));

    /// <summary>For each item, the <see cref="Max()"/> of the items so far.</summary>
    public Seq<ExpandingExtremeEnumerator<TEnumerator, T>, T> ExpandingMax() => new(new(_start, isMax: true));
}
