using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Remembers the items as they are first pulled, so that any number of readers, on any threads, read this sequence only once.</summary>
    public CachedSeq<T> Cache() => new(this);

    /// <summary>The same items, under one type whatever the pipeline is, so that a variable can be given one sequence after another.</summary>
    public Seq<EnumerableEnumerator<T>, T> ReadOnly() => new(new(this));

    /// <summary>Pairs each item with each item of <paramref name="other"/>, which each reading reads only once and only as far as it needs.</summary>
    public Seq<EnumerableEnumerator<(T First, T2 Second)>, (T First, T2 Second)> AllPairs<T2>(IEnumerable<T2> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Pairs(this, other).ToSeq();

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
