using Functional.CompilerServices;

namespace Functional;

/// <summary>Searches a sequence from its end.</summary>
public static class SeqSearchingBack
{
    /// <summary>Reads all the items, and finds the last that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public static T FindBack<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => SeqRules.Found(source.TryFindBack(predicate));

    /// <summary>Reads all the items, and finds the last that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    public static Option<T> TryFindBack<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Reverse().TryFind(predicate);

    /// <summary>Reads all the items, and finds the index of the last that satisfies <paramref name="predicate"/>.</summary>
    /// <exception cref="KeyNotFoundException">No item does.</exception>
    public static int FindIndexBack<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => SeqRules.Found(source.TryFindIndexBack(predicate));

    /// <summary>Reads all the items, and finds the index of the last that satisfies <paramref name="predicate"/>, or <c>None</c>.</summary>
    public static Option<int> TryFindIndexBack<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, bool> predicate)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int index = Array.FindLastIndex(source.ToArray(), predicate.Invoke);
        return index < 0 ? default : new Option<int>(index);
    }
}
