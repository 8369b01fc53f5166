namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>One item, chosen at random.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T RandomChoice() => this.ToSeq().RandomChoice();

    /// <summary>One item, chosen at random, using <paramref name="random"/>.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T RandomChoiceWith(Random random) => this.ToSeq().RandomChoiceWith(random);

    /// <summary>One item, chosen at random, using a source of numbers from 0 up to but not including 1.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T RandomChoiceBy(Func<double> randomizer) => this.ToSeq().RandomChoiceBy(randomizer);

    /// <summary>Items chosen at random, with repeats.</summary>
    /// <exception cref="ArgumentException">The count is negative, or there is nothing to choose from.</exception>
    public ConsList<T> RandomChoices(int count) => this.ToSeq().RandomChoices(count).ToConsList();

    /// <summary>Items chosen at random, with repeats, using <paramref name="random"/>.</summary>
    /// <exception cref="ArgumentException">The count is negative, or there is nothing to choose from.</exception>
    public ConsList<T> RandomChoicesWith(Random random, int count) => this.ToSeq().RandomChoicesWith(random, count).ToConsList();

    /// <summary>Items chosen at random, with repeats, using a source of numbers from 0 up to but not including 1.</summary>
    /// <exception cref="ArgumentException">The count is negative, or there is nothing to choose from.</exception>
    public ConsList<T> RandomChoicesBy(Func<double> randomizer, int count) => this.ToSeq().RandomChoicesBy(randomizer, count).ToConsList();

    /// <summary>Items chosen at random, each position at most once.</summary>
    /// <exception cref="ArgumentException">The count is negative or greater than the length, or there is nothing to choose from.</exception>
    public ConsList<T> RandomSample(int count) => this.ToSeq().RandomSample(count).ToConsList();

    /// <summary>Items chosen at random, each position at most once, using <paramref name="random"/>.</summary>
    /// <exception cref="ArgumentException">The count is negative or greater than the length, or there is nothing to choose from.</exception>
    public ConsList<T> RandomSampleWith(Random random, int count) => this.ToSeq().RandomSampleWith(random, count).ToConsList();

    /// <summary>Items chosen at random, each position at most once, using a source of numbers from 0 up to but not including 1.</summary>
    /// <exception cref="ArgumentException">The count is negative or greater than the length, or there is nothing to choose from.</exception>
    public ConsList<T> RandomSampleBy(Func<double> randomizer, int count) => this.ToSeq().RandomSampleBy(randomizer, count).ToConsList();

    /// <summary>The items in random order.</summary>
    public ConsList<T> RandomShuffle() => this.ToSeq().RandomShuffle().ToConsList();

    /// <summary>The items in random order, using <paramref name="random"/>.</summary>
    public ConsList<T> RandomShuffleWith(Random random) => this.ToSeq().RandomShuffleWith(random).ToConsList();

    /// <summary>The items in random order, using a source of numbers from 0 up to but not including 1.</summary>
    public ConsList<T> RandomShuffleBy(Func<double> randomizer) => this.ToSeq().RandomShuffleBy(randomizer).ToConsList();
}
