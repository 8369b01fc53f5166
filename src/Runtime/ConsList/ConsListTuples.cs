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
    public static ConsList<(T First, T2 Second)> Zip<T, T2>(this ConsList<T> list, ConsList<T2> list2) =>
        list.Map2(static (first, second) => (first, second), list2);

    /// <summary>Groups the items of three lists by position.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static ConsList<(T First, T2 Second, T3 Third)> Zip3<T, T2, T3>(this ConsList<T> list, ConsList<T2> list2, ConsList<T3> list3) =>
        list.Map3(static (first, second, third) => (first, second, third), list2, list3);

    /// <summary>Each item paired with every item of <paramref name="list2"/>.</summary>
    public static ConsList<(T First, T2 Second)> AllPairs<T, T2>(this ConsList<T> list, ConsList<T2> list2) =>
        list.ToSeq().SelectMany(_ => list2.ToSeq(), static (first, second) => (first, second)).ToConsList();
}
