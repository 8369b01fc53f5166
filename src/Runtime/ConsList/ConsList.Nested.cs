using Functional.CompilerServices;

namespace Functional;

public static partial class ConsList
{
    /// <summary>The lists joined into one. The last is shared, not copied.</summary>
    public static ConsList<T> Concat<T>(this IEnumerable<ConsList<T>> lists)
    {
        ArgumentNullException.ThrowIfNull(lists);
        ConsListBuilder<T> front = default;
        ConsList<T> last = [];
        foreach (ConsList<T> list in lists)
        {
            foreach (T item in last)
            {
                front.Add(item);
            }

            last = list;
        }

        return front.ToConsList(last);
    }

    /// <summary>The columns of the given rows.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static ConsList<ConsList<T>> Transpose<T>(this IEnumerable<ConsList<T>> lists)
    {
        ArgumentNullException.ThrowIfNull(lists);
        ConsList<ConsList<T>> rows = lists.ToConsList();
        if (rows.TryFindIndex(row => row.Length != rows.Head.Length).TryGetValue(out int odd))
        {
            throw new ArgumentException($"List {odd} has {rows[odd].Length} items, but the first has {rows.Head.Length}.", nameof(lists));
        }

        ConsListBuilder<ConsList<T>> columns = default;
        for (; rows is [{ IsEmpty: false }, ..]; rows = rows.Map(static row => row.Tail))
        {
            columns.Add(rows.Map(static row => row.Head));
        }

        return columns.ToConsList();
    }

    /// <summary>The first parts of the pairs, and the second parts.</summary>
    public static (ConsList<T1> First, ConsList<T2> Second) Unzip<T1, T2>(this ConsList<(T1, T2)> list) =>
        (list.Map(static pair => pair.Item1), list.Map(static pair => pair.Item2));

    /// <summary>The first, second and third parts of the triples.</summary>
    public static (ConsList<T1> First, ConsList<T2> Second, ConsList<T3> Third) Unzip3<T1, T2, T3>(this ConsList<(T1, T2, T3)> list) =>
        (list.Map(static triple => triple.Item1), list.Map(static triple => triple.Item2), list.Map(static triple => triple.Item3));
}
