using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>The items from last to first. The first pull reads them all.</summary>
    public Seq<EnumerableEnumerator<T>, T> Reverse() => Buffered(static items =>
    {
        Array.Reverse(items);
        return items;
    });

    /// <summary>Moves the item at each index to the index that <paramref name="indexMap"/> gives. The first pull reads all the items.</summary>
    /// <remarks>Reading throws <see cref="ArgumentException"/> unless every index is given exactly once.</remarks>
    public Seq<EnumerableEnumerator<T>, T> Permute(Func<int, int> indexMap)
    {
        ArgumentNullException.ThrowIfNull(indexMap);
        return Buffered(items =>
        {
            var results = new T[items.Length];
            var isTaken = new bool[items.Length];
            for (int from = 0; from < items.Length; from++)
            {
                int to = indexMap(from);
                if ((uint)to >= (uint)items.Length || isTaken[to])
                {
                    throw new ArgumentException($"Index {from} maps to {to}, which is not a free place among {items.Length} items.", nameof(indexMap));
                }

                (results[to], isTaken[to]) = (items[from], true);
            }

            return results;
        });
    }

    /// <summary>The items in ascending order. The sort is stable, and strings compare ordinally by default. The first pull reads all the items.</summary>
    public Seq<EnumerableEnumerator<T>, T> Sort(IComparer<T>? comparer = null) =>
        Buffered(items => items.Order(OrDefault(comparer)).ToArray());

    /// <summary>The items in descending order. The sort is stable, and strings compare ordinally by default. The first pull reads all the items.</summary>
    public Seq<EnumerableEnumerator<T>, T> SortDescending(IComparer<T>? comparer = null) =>
        Buffered(items => items.OrderDescending(OrDefault(comparer)).ToArray());

    /// <summary>As <see cref="Sort"/>, by a key that is computed once for each item.</summary>
    public Seq<EnumerableEnumerator<T>, T> SortBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(projection);
        return Buffered(items => items.OrderBy(projection, comparer ?? Ordering.Default<TKey>()).ToArray());
    }

    /// <summary>As <see cref="SortDescending"/>, by a key that is computed once for each item.</summary>
    public Seq<EnumerableEnumerator<T>, T> SortByDescending<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(projection);
        return Buffered(items => items.OrderByDescending(projection, comparer ?? Ordering.Default<TKey>()).ToArray());
    }

    /// <summary>As <see cref="Sort"/>, by a function that returns a negative number, zero or a positive number.</summary>
    public Seq<EnumerableEnumerator<T>, T> SortWith(Func<T, T, int> comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return Sort(Comparer<T>.Create(comparer.Invoke));
    }

    private static IComparer<T> OrDefault(IComparer<T>? comparer) => comparer ?? Ordering.Default<T>();

    /// <summary>At the first pull of each reading, hands <paramref name="transform"/> all the items in an array that it may change.</summary>
    private Seq<EnumerableEnumerator<TResult>, TResult> Buffered<TResult>(Func<T[], TResult[]> transform)
    {
        var source = this;
        return Seq.Delay(() => transform(source.ToArray()));
    }
}
