namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>Transforms each item.</summary>
    public ConsList<TResult> Map<TResult>(Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        if (IsEmpty)
        {
            return [];
        }

        ConsCell<T> cell = _first!;
        var first = new ConsCell<TResult>(mapping(cell.Item));
        ConsCell<TResult> last = first;
        for (int remaining = Length - 1; remaining > 0; remaining--)
        {
            cell = cell.Next!;
            last = last.Append(mapping(cell.Item));
        }

        return new(first, Length);
    }

    /// <summary>Transforms each item with its index.</summary>
    public ConsList<TResult> MapIndexed<TResult>(Func<int, T, TResult> mapping) => this.ToSeq().MapIndexed(mapping).ToConsList();

    /// <summary>Maps each item to a list, and joins the lists.</summary>
    public ConsList<TResult> Collect<TResult>(Func<T, ConsList<TResult>> mapping) => ConsList.Concat(this.ToSeq().Map(mapping));

    /// <summary>Every state of a fold, starting with <paramref name="state"/>.</summary>
    public ConsList<TState> Scan<TState>(Func<TState, T, TState> folder, TState state) => this.ToSeq().Scan(folder, state).ToConsList();

    /// <summary>Every state of a fold from the back, ending with <paramref name="state"/>.</summary>
    public ConsList<TState> ScanBack<TState>(Func<T, TState, TState> folder, TState state) => this.ToSeq().ScanBack(folder, state).ToConsList();

    /// <summary>Transforms each item while carrying a state from first to last.</summary>
    public (ConsList<TResult> Results, TState State) MapFold<TState, TResult>(Func<TState, T, (TResult, TState)> mapping, TState state)
    {
        var (results, last) = this.ToSeq().MapFold(mapping, state);
        return (results.ToConsList(), last);
    }

    /// <summary>Transforms each item while carrying a state from last to first.</summary>
    public (ConsList<TResult> Results, TState State) MapFoldBack<TState, TResult>(Func<T, TState, (TResult, TState)> mapping, TState state)
    {
        var (results, last) = this.ToSeq().MapFoldBack(mapping, state);
        return (results.ToConsList(), last);
    }
}
