using Functional.Enumerators;

namespace Functional;

/// <summary>Keeps a sequence, or its items, for later readings.</summary>
public static class SeqCaching
{
    /// <summary>Remembers the items as they are first pulled, so that any number of readers, on any threads, read this sequence only once.</summary>
    public static CachedSeq<T> Cache<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(source);

    /// <summary>The same items, under one type whatever the pipeline is, so that a variable can be given one sequence after another.</summary>
    public static Seq<EnumerableEnumerator<T>, T> ReadOnly<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => new(new(source));

    /// <summary>Pairs each item with each item of <paramref name="other"/>, which each reading reads only once and only as far as it needs.</summary>
    public static Seq<EnumerableEnumerator<(T First, T2 Second)>, (T First, T2 Second)> AllPairs<TEnumerator, T, T2>(
        this Seq<TEnumerator, T> source, IEnumerable<T2> other)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(other);
        return Pairs(source, other).ToSeq();

        static IEnumerable<(T First, T2 Second)> Pairs(Seq<TEnumerator, T> firsts, IEnumerable<T2> other)
        {
            using var seconds = new CachedSeq<T2>(other);
            foreach (var first in firsts)
            {
                foreach (var second in seconds)
                {
                    yield return (first, second);
                }
            }
        }
    }
}
