namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>The items that pass the test.</summary>
    public ConsList<T> Filter(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        ConsCell<T>? first = null;
        ConsCell<T>? last = null;
        int length = 0;
        foreach (T item in this)
        {
            if (predicate(item))
            {
                last = last is null ? first = new ConsCell<T>(item) : last.Append(item);
                length++;
            }
        }

        return new(first, length);
    }

    /// <summary>Another name for <see cref="Filter"/>. Unlike LINQ's, it runs at once.</summary>
    public ConsList<T> Where(Func<T, bool> predicate) => Filter(predicate);

    /// <summary>The values that the function gives, where it gives one.</summary>
    public ConsList<TResult> Choose<TResult>(Func<T, Option<TResult>> chooser) => this.ToSeq().Choose(chooser).ToConsList();

    /// <summary>The first of each set of equal items.</summary>
    public ConsList<T> Distinct(IEqualityComparer<T>? comparer = null) => this.ToSeq().Distinct(comparer).ToConsList();

    /// <summary>The first item for each key.</summary>
    public ConsList<T> DistinctBy<TKey>(Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null) =>
        this.ToSeq().DistinctBy(projection, comparer).ToConsList();

    /// <summary>The distinct items that are not among <paramref name="itemsToExclude"/>.</summary>
    public ConsList<T> Except(IEnumerable<T> itemsToExclude, IEqualityComparer<T>? comparer = null) =>
        this.ToSeq().Except(itemsToExclude, comparer).ToConsList();

    /// <summary>The items that pass the test, and those that do not.</summary>
    public (ConsList<T> Passed, ConsList<T> Failed) Partition(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return PartitionWith<T, T>(item => predicate(item) ? Prelude.Ok(item) : Prelude.Error(item));
    }

    /// <summary>Maps each item to a result, and gives the values and the errors apart.</summary>
    public (ConsList<TValue> Values, ConsList<TError> Errors) PartitionWith<TValue, TError>(Func<T, Result<TValue, TError>> partitioner)
    {
        ArgumentNullException.ThrowIfNull(partitioner);
        return ResultTraversals.Partition(this, partitioner);
    }
}
