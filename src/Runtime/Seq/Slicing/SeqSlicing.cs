using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Keeps the start or the end of a sequence.</summary>
public static class SeqSlicing
{
    /// <summary>The first <paramref name="count"/> items. Reading throws <see cref="InvalidOperationException"/> if there are fewer; <see cref="Truncate"/> does not.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative.</exception>
    public static Seq<TakeEnumerator<TEnumerator, T>, T> Take<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        SeqRules.ThrowIfNegative(count);
        return new(new(source.Start, count, isStrict: true));
    }

    /// <summary>At most the first <paramref name="count"/> items. A negative count is taken as zero.</summary>
    public static Seq<TakeEnumerator<TEnumerator, T>, T> Truncate<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, Math.Max(count, 0), isStrict: false));

    /// <summary>All but the first <paramref name="count"/> items. Reading throws <see cref="InvalidOperationException"/> if there are fewer; <see cref="Drop"/> does not.</summary>
    /// <remarks>A negative count is taken as zero.</remarks>
    public static Seq<SkipEnumerator<TEnumerator, T>, T> Skip<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, Math.Max(count, 0), Shortfall.TooFewToSkip));

    /// <summary>Whatever follows the first <paramref name="count"/> items. A negative count is taken as zero.</summary>
    public static Seq<SkipEnumerator<TEnumerator, T>, T> Drop<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, Math.Max(count, 0), Shortfall.Allowed));

    /// <summary>All but the first item. Reading throws <see cref="ArgumentException"/> if there is none.</summary>
    public static Seq<SkipEnumerator<TEnumerator, T>, T> Tail<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source.Start, 1, Shortfall.Empty));

    /// <summary>The items before the first that fails <paramref name="predicate"/>.</summary>
    public static Seq<TakeWhileEnumerator<TEnumerator, T>, T> TakeWhile<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(source.Start, predicate));
    }

    /// <summary>The items from the first that fails <paramref name="predicate"/>.</summary>
    public static Seq<SkipWhileEnumerator<TEnumerator, T>, T> SkipWhile<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(source.Start, predicate));
    }
}
