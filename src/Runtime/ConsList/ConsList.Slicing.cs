using Functional.CompilerServices;

namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>The first <paramref name="count"/> items.</summary>
    /// <exception cref="ArgumentException">The count is negative.</exception>
    /// <exception cref="InvalidOperationException">The list is shorter; <see cref="Truncate"/> accepts that.</exception>
    public ConsList<T> Take(int count)
    {
        SeqRules.ThrowIfNegative(count);
        return count <= Length ? Slice(0, count) : throw SeqRules.TooFewToTake(count, Length);
    }

    /// <summary>At most the first <paramref name="count"/> items.</summary>
    public ConsList<T> Truncate(int count) => Slice(0, Math.Clamp(count, 0, Length));

    /// <summary>The list after its first <paramref name="count"/> items. It is shared, not copied.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The list is shorter; <see cref="Drop"/> accepts that.</exception>
    public ConsList<T> Skip(int count) =>
        count <= Length ? Drop(count) : throw new ArgumentOutOfRangeException(nameof(count), count, SeqRules.TooFewToSkip(count, Length).Message);

    /// <summary>The list after at most its first <paramref name="count"/> items. It is shared, not copied.</summary>
    public ConsList<T> Drop(int count) => this[Math.Clamp(count, 0, Length)..];

    /// <summary>The items before the first that fails the test.</summary>
    public ConsList<T> TakeWhile(Func<T, bool> predicate) => this.ToSeq().TakeWhile(predicate).ToConsList();

    /// <summary>The list from the first item that fails the test. It is shared, not copied.</summary>
    public ConsList<T> SkipWhile(Func<T, bool> predicate) => Drop(this.ToSeq().TakeWhile(predicate).Length());

    /// <summary>The items before <paramref name="index"/>, and the rest, which is shared.</summary>
    /// <exception cref="ArgumentException">The index is negative.</exception>
    /// <exception cref="InvalidOperationException">The index is greater than the length.</exception>
    public (ConsList<T> Front, ConsList<T> Back) SplitAt(int index)
    {
        SeqRules.ThrowIfNegative(index);
        return index <= Length
            ? (this[..index], this[index..])
            : throw new InvalidOperationException($"A list of {Length} items cannot be split at index {index}.");
    }
}
