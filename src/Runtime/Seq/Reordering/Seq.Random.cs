using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Reads all the items now, and puts them in a random order.</summary>
    public Seq<ArrayEnumerator<T>, T> RandomShuffle() => RandomShuffleWith(Random.Shared);

    /// <summary>As <see cref="RandomShuffle"/>, drawing from <paramref name="random"/>.</summary>
    public Seq<ArrayEnumerator<T>, T> RandomShuffleWith(Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        var items = ToArray();
        random.Shuffle(items);
        return items.ToSeq();
    }

    /// <summary>As <see cref="RandomShuffle"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public Seq<ArrayEnumerator<T>, T> RandomShuffleBy(Func<double> randomizer) => RandomShuffleWith(new FunctionRandom(randomizer));

    /// <summary>Reads all the items, and picks one at random.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T RandomChoice() => RandomChoiceWith(Random.Shared);

    /// <summary>As <see cref="RandomChoice"/>, drawing from <paramref name="random"/>.</summary>
    public T RandomChoiceWith(Random random) => RandomChoicesWith(random, 1).Head();

    /// <summary>As <see cref="RandomChoice"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public T RandomChoiceBy(Func<double> randomizer) => RandomChoiceWith(new FunctionRandom(randomizer));

    /// <summary>Reads all the items now. Each reading of the result picks <paramref name="count"/> of them at random, and may pick an item again.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative, or is positive and the sequence is empty.</exception>
    public Seq<EnumerableEnumerator<T>, T> RandomChoices(int count) => RandomChoicesWith(Random.Shared, count);

    /// <summary>As <see cref="RandomChoices"/>, drawing from <paramref name="random"/>.</summary>
    public Seq<EnumerableEnumerator<T>, T> RandomChoicesWith(Random random, int count)
    {
        return Choices(Population(random, count), random, count).ToSeq();

        static IEnumerable<T> Choices(T[] items, Random random, int count)
        {
            for (int i = 0; i < count; i++)
            {
                yield return items[random.Next(0, items.Length)];
            }
        }
    }

    /// <summary>As <see cref="RandomChoices"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public Seq<EnumerableEnumerator<T>, T> RandomChoicesBy(Func<double> randomizer, int count) =>
        RandomChoicesWith(new FunctionRandom(randomizer), count);

    /// <summary>Reads all the items now. Each reading of the result picks <paramref name="count"/> of them at random, each at most once.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative, or more than the length.</exception>
    public Seq<EnumerableEnumerator<T>, T> RandomSample(int count) => RandomSampleWith(Random.Shared, count);

    /// <summary>As <see cref="RandomSample"/>, drawing from <paramref name="random"/>.</summary>
    public Seq<EnumerableEnumerator<T>, T> RandomSampleWith(Random random, int count)
    {
        var items = Population(random, count);
        return count <= items.Length
            ? Sample(items, random, count).ToSeq()
            : throw new ArgumentException($"The count is {count}, but the sequence has a length of {items.Length}.", nameof(count));

        static IEnumerable<T> Sample(T[] items, Random random, int count)
        {
            T[] pool = [.. items];
            for (int left = pool.Length; left > pool.Length - count; left--)
            {
                int index = random.Next(0, left);
                yield return pool[index];
                pool[index] = pool[left - 1];
            }
        }
    }

    /// <summary>As <see cref="RandomSample"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public Seq<EnumerableEnumerator<T>, T> RandomSampleBy(Func<double> randomizer, int count) =>
        RandomSampleWith(new FunctionRandom(randomizer), count);

    private T[] Population(Random random, int count)
    {
        ArgumentNullException.ThrowIfNull(random);
        SeqRules.ThrowIfNegative(count);
        var items = ToArray();
        return items.Length == 0 && count > 0 ? throw SeqRules.Empty() : items;
    }
}
