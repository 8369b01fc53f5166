using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Gathers the items of a sequence into groups, windows and chunks.</summary>
public static class SeqGrouping
{
    /// <summary>Gathers the items that share a key. Keys and items keep the order in which they came. The first pull reads all the items.</summary>
    public static Seq<EnumerableEnumerator<(TKey Key, Seq<ListEnumerator<T>, T> Items)>, (TKey Key, Seq<ListEnumerator<T>, T> Items)>
        GroupBy<TEnumerator, T, TKey>(this Seq<TEnumerator, T> source, Func<T, TKey> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.GroupBy(projection, null);

    /// <summary>Gathers the items whose keys <paramref name="comparer"/> finds equal, in the order in which they came. The first pull reads all the items.</summary>
    public static Seq<EnumerableEnumerator<(TKey Key, Seq<ListEnumerator<T>, T> Items)>, (TKey Key, Seq<ListEnumerator<T>, T> Items)>
        GroupBy<TEnumerator, T, TKey>(this Seq<TEnumerator, T> source, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return Seq.Delay(() =>
        {
            var groups = new KeyedSlots<TKey, List<T>?>(comparer);
            source.Iterate(item => (groups[projection(item)] ??= []).Add(item));
            return groups.Slots.ConvertAll(static group => (group.Key, Items: group.Value!.ToSeq()));
        });
    }

    /// <summary>Counts the items that share a key. Keys keep the order in which they came. The first pull reads all the items.</summary>
    public static Seq<EnumerableEnumerator<(TKey Key, int Count)>, (TKey Key, int Count)> CountBy<TEnumerator, T, TKey>(
        this Seq<TEnumerator, T> source, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer = null)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return Seq.Delay<(TKey Key, int Count)>(() =>
        {
            var counts = new KeyedSlots<TKey, int>(comparer);
            source.Iterate(item => _ = checked(++counts[projection(item)]));
            return counts.Slots;
        });
    }

    /// <summary>Each run of <paramref name="windowSize"/> neighbouring items, in a new array.</summary>
    /// <exception cref="ArgumentException"><paramref name="windowSize"/> is not positive.</exception>
    public static Seq<EnumerableEnumerator<T[]>, T[]> Windowed<TEnumerator, T>(this Seq<TEnumerator, T> source, int windowSize)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        SeqRules.ThrowIfNotPositive(windowSize);
        return Windows(source, windowSize).ToSeq();

        static IEnumerable<T[]> Windows(Seq<TEnumerator, T> source, int size)
        {
            var window = new Queue<T>();
            foreach (var item in source)
            {
                window.Enqueue(item);
                if (window.Count == size)
                {
                    yield return window.ToArray();
                    window.Dequeue();
                }
            }
        }
    }

    /// <summary>Cuts the items into new arrays of <paramref name="chunkSize"/>. The last may be shorter.</summary>
    /// <exception cref="ArgumentException"><paramref name="chunkSize"/> is not positive.</exception>
    public static Seq<EnumerableEnumerator<T[]>, T[]> ChunkBySize<TEnumerator, T>(this Seq<TEnumerator, T> source, int chunkSize)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        SeqRules.ThrowIfNotPositive(chunkSize);
        return Chunks(source, chunkSize).ToSeq();

        static IEnumerable<T[]> Chunks(Seq<TEnumerator, T> source, int size)
        {
            var chunk = new List<T>();
            foreach (var item in source)
            {
                chunk.Add(item);
                if (chunk.Count == size)
                {
                    yield return chunk.ToArray();
                    chunk.Clear();
                }
            }

            if (chunk.Count > 0)
            {
                yield return chunk.ToArray();
            }
        }
    }

    /// <summary>Cuts the items into at most <paramref name="count"/> arrays whose lengths differ by at most one, the longer first. The first pull reads all the items.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is not positive.</exception>
    public static Seq<EnumerableEnumerator<T[]>, T[]> SplitInto<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        SeqRules.ThrowIfNotPositive(count);
        return source.Buffered(items =>
        {
            var (size, longer) = Math.DivRem(items.Length, count);
            int StartOf(int part) => (part * size) + Math.Min(part, longer);
            return Seq.Initialize(Math.Min(count, items.Length), part => items[StartOf(part)..StartOf(part + 1)]).ToArray();
        });
    }
}
