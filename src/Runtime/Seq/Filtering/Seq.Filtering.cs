using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Keeps the items that satisfy <paramref name="predicate"/>.</summary>
    public Seq<FilterEnumerator<TEnumerator, T>, T> Filter(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new(_start, predicate));
    }

    /// <inheritdoc cref="Filter"/>
    /// <remarks>The name that query syntax looks for.</remarks>
    public Seq<FilterEnumerator<TEnumerator, T>, T> Where(Func<T, bool> predicate) => Filter(predicate);

    /// <summary>Transforms each item to an option, and keeps the values.</summary>
    public Seq<ChooseEnumerator<TEnumerator, T, TResult>, TResult> Choose<TResult>(Func<T, Option<TResult>> chooser)
    {
        ArgumentNullException.ThrowIfNull(chooser);
        return new(new(_start, chooser));
    }

    /// <summary>Keeps the first of each set of equal items.</summary>
    public Seq<DistinctEnumerator<TEnumerator, T, T>, T> Distinct() => Distinct(null);

    /// <summary>Keeps the first of each set of items that <paramref name="comparer"/> finds equal.</summary>
    public Seq<DistinctEnumerator<TEnumerator, T, T>, T> Distinct(IEqualityComparer<T>? comparer) => DistinctBy(static item => item, comparer);

    /// <summary>Keeps the first item for each key.</summary>
    public Seq<DistinctEnumerator<TEnumerator, T, TKey>, T> DistinctBy<TKey>(Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(projection);
        return new(new(_start, projection, comparer, []));
    }

    /// <summary>Keeps the first of each set of equal items, unless it is among <paramref name="itemsToExclude"/>, which are read after the first item.</summary>
    public Seq<DistinctEnumerator<TEnumerator, T, T>, T> Except(IEnumerable<T> itemsToExclude, IEqualityComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(itemsToExclude);
        return new(new(_start, static item => item, comparer, itemsToExclude));
    }
}
