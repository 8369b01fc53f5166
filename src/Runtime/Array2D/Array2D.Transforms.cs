namespace Functional;

public sealed partial class Array2D<T>
{
    /// <summary>Runs the action on each item, row after row.</summary>
    public void Iterate(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (T item in _items)
        {
            action(item);
        }
    }

    /// <summary>Runs the action on each item's indices and the item, row after row.</summary>
    public void IterateIndexed(Action<int, int, T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        for (int row = 0; row < FilledRows; row++)
        {
            Span<T> items = RowAt(row);
            for (int column = 0; column < items.Length; column++)
            {
                action(Base1 + row, Base2 + column, items[column]);
            }
        }
    }

    /// <summary>A new array with the same bases, of each item transformed.</summary>
    public Array2D<TResult> Map<TResult>(Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        Array2D<TResult> result = Array2D.Allocate<TResult>(Base1, Base2, Length1, Length2);
        ReadOnlySpan<T> items = _items;
        Span<TResult> mapped = result.AsSpan()[..items.Length];
        for (int index = 0; index < items.Length; index++)
        {
            mapped[index] = mapping(items[index]);
        }

        return result;
    }

    /// <summary>A new array with the same bases, of each item transformed with its indices.</summary>
    public Array2D<TResult> MapIndexed<TResult>(Func<int, int, T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        Array2D<TResult> result = Array2D.Allocate<TResult>(Base1, Base2, Length1, Length2);
        for (int row = 0; row < FilledRows; row++)
        {
            Span<T> items = RowAt(row);
            Span<TResult> mapped = result.RowAt(row)[..items.Length];
            for (int column = 0; column < items.Length; column++)
            {
                mapped[column] = mapping(Base1 + row, Base2 + column, items[column]);
            }
        }

        return result;
    }
}
