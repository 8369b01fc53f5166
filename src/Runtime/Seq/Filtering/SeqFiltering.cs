using Functional.Enumerators;

namespace Functional;

/// <summary>Keeps some of the items of a sequence.</summary>
public static class SeqFiltering
{
    /// <summary>Keeps the items that satisfy <paramref name="predicate"/>.</summary>
    public static Seq<FilterEnumerator<TEnumerator, T>, T> Filter<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(source.Start, predicate));
    }

    /// <inheritdoc cref="Filter"/>
    /// <remarks>The name that query syntax looks for.</remarks>
    public static Seq<FilterEnumerator<TEnumerator, T>, T> Where<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Filter(predicate);

    /// <summary>Transforms each item to an option, and keeps the values.</summary>
    public static Seq<ChooseEnumerator<TEnumerator, T, TResult>, TResult> Choose<TEnumerator, T, TResult>(
        this Seq<TEnumerator, T> source, Func<T, Option<TResult>> chooser)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(chooser);
        return new(new(source.Start, chooser));
    }

    /// <summary>Keeps the first of each set of equal items.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, T>, T> Distinct<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Distinct(null);

    /// <summary>Keeps the first of each set of items that <paramref name="comparer"/> finds equal.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, T>, T> Distinct<TEnumerator, T>(
        this Seq<TEnumerator, T> source, IEqualityComparer<T>? comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.DistinctBy(static item => item, comparer);

    /// <summary>Keeps the first item for each key.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, TKey>, T> DistinctBy<TEnumerator, T, TKey>(
        this Seq<TEnumerator, T> source, Func<T, TKey> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.DistinctBy(projection, null);

    /// <summary>Keeps the first item for each set of keys that <paramref name="comparer"/> finds equal.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, TKey>, T> DistinctBy<TEnumerator, T, TKey>(
        this Seq<TEnumerator, T> source, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return new(new(source.Start, projection, comparer, []));
    }

    /// <summary>Keeps the first of each set of equal items, unless it is among <paramref name="itemsToExclude"/>, which are read after the first item.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, T>, T> Except<TEnumerator, T>(this Seq<TEnumerator, T> source, IEnumerable<T> itemsToExclude)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Except(itemsToExclude, null);

    /// <summary>Keeps the first of each set of items that <paramref name="comparer"/> finds equal, unless it is among <paramref name="itemsToExclude"/>.</summary>
    public static Seq<DistinctEnumerator<TEnumerator, T, T>, T> Except<TEnumerator, T>(
        this Seq<TEnumerator, T> source, IEnumerable<T> itemsToExclude, IEqualityComparer<T>? comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(itemsToExclude);
        return new(new(source.Start, static item => item, comparer, itemsToExclude));
    }
}
