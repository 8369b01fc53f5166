namespace Functional;

// These nest T inside a list's items. As instance methods they would look like endless generic recursion to Native AOT,
// which would then refuse to compile ordinary lists of lists and tuples.

/// <summary>Puts the items of lists into tuples.</summary>
public static class ConsListTuples
{
    /// <summary>Pairs each item with its index.</summary>
    public static ConsList<(int Index, T Item)> Indexed<T>(this ConsList<T> list) => list.ToSeq().Indexed().ToConsList();

    /// <summary>Pairs each item after the first with the one before it.</summary>
    public static ConsList<(T Previous, T Current)> Pairwise<T>(this ConsList<T> list) => list.ToSeq().Pairwise().ToConsList();

    /// <summary>Pairs the items of two lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static ConsList<(T First, T2 Second)> Zip<T, T2>(this ConsList<T> list, ConsList<T2> other) =>
        list.Map2(static (first, second) => (first, second), other);

    /// <summary>Groups the items of three lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static ConsList<(T First, T2 Second, T3 Third)> Zip3<T, T2, T3>(this ConsList<T> list, ConsList<T2> second, ConsList<T3> third) =>
        list.Map3(static (x, y, z) => (x, y, z), second, third);

    /// <summary>Each item paired with every item of <paramref name="other"/>.</summary>
    public static ConsList<(T First, T2 Second)> AllPairs<T, T2>(this ConsList<T> list, ConsList<T2> other) =>
        list.ToSeq().SelectMany(_ => other.ToSeq(), static (first, second) => (first, second)).ToConsList();
}
