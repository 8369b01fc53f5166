using Functional.CompilerServices;

namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>These items, then <paramref name="other"/>, which is shared, not copied.</summary>
    public ConsList<T> Append(ConsList<T> other) => other.IsEmpty ? this : Copy(this).ToConsList(other);

    /// <summary>The list with <paramref name="value"/> before the item at <paramref name="index"/>, or at the end.</summary>
    /// <exception cref="ArgumentException">The index is outside the list.</exception>
    public ConsList<T> InsertAt(int index, T value) => Splice(index, 0, [value]);

    /// <summary>The list with <paramref name="values"/> before the item at <paramref name="index"/>, or at the end.</summary>
    /// <exception cref="ArgumentException">The index is outside the list.</exception>
    public ConsList<T> InsertManyAt(int index, IEnumerable<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Splice(index, 0, values.ToArray());
    }

    /// <summary>The list with <paramref name="value"/> in place of the item at <paramref name="index"/>.</summary>
    /// <exception cref="ArgumentException">The index is outside the list.</exception>
    public ConsList<T> UpdateAt(int index, T value) => Splice(index, 1, [value]);

    /// <summary>The list without the item at <paramref name="index"/>.</summary>
    /// <exception cref="ArgumentException">The index is outside the list.</exception>
    public ConsList<T> RemoveAt(int index) => Splice(index, 1, []);

    /// <summary>The list without <paramref name="count"/> items from <paramref name="index"/>.</summary>
    /// <exception cref="ArgumentException">The count is negative, or the items are not all in the list.</exception>
    public ConsList<T> RemoveManyAt(int index, int count)
    {
        SeqRules.ThrowIfNegative(count);
        return Splice(index, count, []);
    }

    // Only the items before the index are copied.
    private ConsList<T> Splice(int index, int removed, ReadOnlySpan<T> inserted)
    {
        SeqRules.ThrowIfNegative(index);
        if (removed > Length - index)
        {
            string what = removed > 1 ? $"{removed} items from index {index} reach" : $"The index {index} is";
            throw new ArgumentException($"{what} outside the list, whose length is {Length}.", nameof(index));
        }

        ConsListBuilder<T> front = Copy(new(_first, index));
        foreach (T item in inserted)
        {
            front.Add(item);
        }

        return front.ToConsList(this[(index + removed)..]);
    }
}
