namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Reads all the items, and finds the last that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public T FindBack(Func<T, bool> predicate) => Found(TryFindBack(predicate));

    /// <summary>Reads all the items, and finds the last that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    public Option<T> TryFindBack(Func<T, bool> predicate) => Reverse().TryFind(predicate);

    /// <summary>Reads all the items, and finds the index of the last that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public int FindIndexBack(Func<T, bool> predicate) => Found(TryFindIndexBack(predicate));

    /// <summary>Reads all the items, and finds the index of the last that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    public Option<int> TryFindIndexBack(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int index = Array.FindLastIndex(ToArray(), predicate.Invoke);
        return index < 0 ? default : new Option<int>(index);
    }
}
