using Functional.Enumerators;

namespace Functional;

/// <summary>Puts the items of a sequence in another order.</summary>
public static class SeqReordering
{
    /// <summary>The items from last to first. The first pull reads them all.</summary>
    public static Seq<EnumerableEnumerator<T>, T> Reverse<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Buffered(static items =>
        {
            Array.Reverse(items);
            return items;
        });

    /// <summary>Moves the item at each index to the index that <paramref name="indexMap"/> gives. The first pull reads all the items.</summary>
    /// <remarks>Reading throws <see cref="ArgumentException"/> unless every index is given exactly once.</remarks>
    public static Seq<EnumerableEnumerator<T>, T> Permute<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<int, int> indexMap)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(indexMap);
        return source.Buffered(items =>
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
    public static Seq<EnumerableEnumerator<T>, T> Sort<TEnumerator, T>(this Seq<TEnumerator, T> source, IComparer<T>? comparer = null)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Buffered(items => items.Order(OrDefault(comparer)).ToArray());

    /// <summary>The items in descending order. The sort is stable, and strings compare ordinally by default. The first pull reads all the items.</summary>
    public static Seq<EnumerableEnumerator<T>, T> SortDescending<TEnumerator, T>(
        this Seq<TEnumerator, T> source, IComparer<T>? comparer = null)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.Buffered(items => items.OrderDescending(OrDefault(comparer)).ToArray());

    /// <summary>As <see cref="Sort"/>, by a key that is computed once for each item.</summary>
    public static Seq<EnumerableEnumerator<T>, T> SortBy<TEnumerator, T, TKey>(
        this Seq<TEnumerator, T> source, Func<T, TKey> projection, IComparer<TKey>? comparer = null)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return source.Buffered(items => items.OrderBy(projection, comparer ?? Ordering.Default<TKey>()).ToArray());
    }

    /// <summary>As <see cref="SortDescending"/>, by a key that is computed once for each item.</summary>
    public static Seq<EnumerableEnumerator<T>, T> SortByDescending<TEnumerator, T, TKey>(
        this Seq<TEnumerator, T> source, Func<T, TKey> projection, IComparer<TKey>? comparer = null)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return source.Buffered(items => items.OrderByDescending(projection, comparer ?? Ordering.Default<TKey>()).ToArray());
    }

    /// <summary>As <see cref="Sort"/>, by a function that returns a negative number, zero or a positive number.</summary>
    public static Seq<EnumerableEnumerator<T>, T> SortWith<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, T, int> comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return source.Sort(Comparer<T>.Create(comparer.Invoke));
    }

    private static IComparer<T> OrDefault<T>(IComparer<T>? comparer) => comparer ?? Ordering.Default<T>();

    /// <summary>At the first pull of each reading, hands <paramref name="transform"/> all the items in an array that it may change.</summary>
    internal static Seq<EnumerableEnumerator<TResult>, TResult> Buffered<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T[], TResult[]> transform)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => Seq.Delay(() => transform(source.ToArray()));
}
