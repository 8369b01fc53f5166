using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>The first <paramref name="count"/> items. Reading throws <see cref="InvalidOperationException"/> if there are fewer; <see cref="Truncate"/> does not.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative.</exception>
    public Seq<TakeEnumerator<TEnumerator, T>, T> Take(int count)
    {
        SeqRules.ThrowIfNegative(count);
        return new(new(_start, count, isStrict: true));
    }

    /// <summary>At most the first <paramref name="count"/> items. A negative count is taken as zero.</summary>
    public Seq<TakeEnumerator<TEnumerator, T>, T> Truncate(int count) => new(new(_start, Math.Max(count, 0), isStrict: false));

    /// <summary>All but the first <paramref name="count"/> items. Reading throws <see cref="InvalidOperationException"/> if there are fewer; <see cref="Drop"/> does not.</summary>
    /// <remarks>A negative count is taken as zero.</remarks>
    public Seq<SkipEnumerator<TEnumerator, T>, T> Skip(int count) => new(new(_start, Math.Max(count, 0), Shortfall.TooFewToSkip));

    /// <summary>Whatever follows the first <paramref name="count"/> items. A negative count is taken as zero.</summary>
    public Seq<SkipEnumerator<TEnumerator, T>, T> Drop(int count) => new(new(_start, Math.Max(count, 0), Shortfall.Allowed));

    /// <summary>All but the first item. Reading throws <see cref="ArgumentException"/> if there is none.</summary>
    public Seq<SkipEnumerator<TEnumerator, T>, T> Tail() => new(new(_start, 1, Shortfall.Empty));

    /// <summary>The items before the first that fails <paramref name="predicate"/>.</summary>
    public Seq<TakeWhileEnumerator<TEnumerator, T>, T> TakeWhile(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(_start, predicate));
    }

    /// <summary>The items from the first that fails <paramref name="predicate"/>.</summary>
    public Seq<SkipWhileEnumerator<TEnumerator, T>, T> SkipWhile(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(_start, predicate));
    }
}
