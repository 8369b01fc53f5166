using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Shuffles and samples a sequence.</summary>
public static class SeqRandom
{
    /// <summary>Reads all the items now, and puts them in a random order.</summary>
    public static Seq<ArrayEnumerator<T>, T> RandomShuffle<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomShuffleWith(Random.Shared);

    /// <summary>As <see cref="RandomShuffle"/>, drawing from <paramref name="random"/>.</summary>
    public static Seq<ArrayEnumerator<T>, T> RandomShuffleWith<TEnumerator, T>(this Seq<TEnumerator, T> source, Random random)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(random);
        var items = source.ToArray();
        random.Shuffle(items);
        return items.ToSeq();
    }

    /// <summary>As <see cref="RandomShuffle"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public static Seq<ArrayEnumerator<T>, T> RandomShuffleBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<double> randomizer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomShuffleWith(new FunctionRandom(randomizer));

    /// <summary>Reads all the items, and picks one at random.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public static T RandomChoice<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomChoiceWith(Random.Shared);

    /// <summary>As <see cref="RandomChoice"/>, drawing from <paramref name="random"/>.</summary>
    public static T RandomChoiceWith<TEnumerator, T>(this Seq<TEnumerator, T> source, Random random)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomChoicesWith(random, 1).Head();

    /// <summary>As <see cref="RandomChoice"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public static T RandomChoiceBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<double> randomizer)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomChoiceWith(new FunctionRandom(randomizer));

    /// <summary>Reads all the items now. Each reading of the result picks <paramref name="count"/> of them at random, and may pick an item again.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative, or is positive and the sequence is empty.</exception>
    public static Seq<EnumerableEnumerator<T>, T> RandomChoices<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomChoicesWith(Random.Shared, count);

    /// <summary>As <see cref="RandomChoices"/>, drawing from <paramref name="random"/>.</summary>
    public static Seq<EnumerableEnumerator<T>, T> RandomChoicesWith<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Random random, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        return Choices(source.Population(random, count), random, count).ToSeq();

        static IEnumerable<T> Choices(T[] items, Random random, int count)
        {
            for (int i = 0; i < count; i++)
            {
                yield return items[random.Next(0, items.Length)];
            }
        }
    }

    /// <summary>As <see cref="RandomChoices"/>, drawing from a function that returns at least 0 and less than 1.</summary>
    public static Seq<EnumerableEnumerator<T>, T> RandomChoicesBy<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Func<double> randomizer, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.RandomChoicesWith(new FunctionRandom(randomizer), count);

    /// <summary>Reads all the items now. Each reading of the result picks <paramref name="count"/> of them at random, each at most once.</summary>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative, or more than the length.</exception>
    public static Seq<EnumerableEnumerator<T>, T> RandomSample<TEnumerator, T>(this Seq<TEnumerator, T> source, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.RandomSampleWith(Random.Shared, count);

    /// <summary>As <see cref="RandomSample"/>, drawing from <paramref name="random"/>.</summary>
    public static Seq<EnumerableEnumerator<T>, T> RandomSampleWith<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Random random, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        var items = source.Population(random, count);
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
    public static Seq<EnumerableEnumerator<T>, T> RandomSampleBy<TEnumerator, T>(
        this Seq<TEnumerator, T> source, Func<double> randomizer, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> =>
        source.RandomSampleWith(new FunctionRandom(randomizer), count);

    private static T[] Population<TEnumerator, T>(this Seq<TEnumerator, T> source, Random random, int count)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        ArgumentNullException.ThrowIfNull(random);
        SeqRules.ThrowIfNegative(count);
        var items = source.ToArray();
        return items.Length == 0 && count > 0 ? throw SeqRules.Empty() : items;
    }
}
