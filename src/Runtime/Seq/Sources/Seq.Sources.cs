using System.Collections;
using Functional.CompilerServices;
using Functional.Enumerators;

namespace Functional;

/// <summary>Creates sequences.</summary>
public static partial class Seq
{
    /// <summary>The sequence with no items.</summary>
    public static Seq<ArrayEnumerator<T>, T> Empty<T>() => new(new([]));

    /// <summary>The sequence whose only item is <paramref name="value"/>.</summary>
    public static Seq<ReplicateEnumerator<T>, T> Singleton<T>(T value) => new(new(1, value));

    /// <summary>Repeats <paramref name="value"/>, <paramref name="count"/> times.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    public static Seq<ReplicateEnumerator<T>, T> Replicate<T>(int count, T value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(new(count, value));
    }

    /// <summary>Counts upwards from <paramref name="start"/>, for <paramref name="count"/> items.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative, or the last item would not fit an <see cref="int"/>.</exception>
    public static Seq<RangeEnumerator, int> Range(int start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, (long)int.MaxValue - start + 1);
        return new(new(start, count));
    }

    /// <summary>Computes <paramref name="count"/> items, each from its index.</summary>
    /// <remarks>Items that a directly following <c>Skip</c>, <c>Drop</c>, <c>Tail</c>, <c>Length</c>, <c>Item</c>, <c>TryItem</c> or <c>IsEmpty</c> passes over are not computed.</remarks>
    /// <exception cref="ArgumentException"><paramref name="count"/> is negative.</exception>
    public static Seq<InitializeEnumerator<T>, T> Initialize<T>(int count, Func<int, T> initializer)
    {
        SeqRules.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(initializer);
        return new(new(count, initializer));
    }

    /// <summary>Computes items without end, each from its index.</summary>
    /// <inheritdoc cref="Initialize" path="/remarks"/>
    public static Seq<InitializeEnumerator<T>, T> InitializeInfinite<T>(Func<int, T> initializer)
    {
        ArgumentNullException.ThrowIfNull(initializer);
        return new(new(InitializeEnumerator<T>.Endless, initializer));
    }

    /// <summary>Asks <paramref name="generator"/> for an item and the next state, until it returns <c>None</c>.</summary>
    public static Seq<UnfoldEnumerator<TState, T>, T> Unfold<TState, T>(Func<TState, Option<(T, TState)>> generator, TState state)
    {
        ArgumentNullException.ThrowIfNull(generator);
        return new(new(generator, state));
    }

    /// <summary>Calls <paramref name="generator"/> at the first pull of each reading, and reads what it returns.</summary>
    public static Seq<EnumerableEnumerator<T>, T> Delay<T>(Func<IEnumerable<T>> generator)
    {
        ArgumentNullException.ThrowIfNull(generator);
        return new Delayed<T>(generator).ToSeq();
    }

    /// <summary>Reads an untyped collection, casting each item.</summary>
    public static Seq<EnumerableEnumerator<T>, T> Cast<T>(IEnumerable source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Items(source).ToSeq();

        static IEnumerable<T> Items(IEnumerable source)
        {
            foreach (object? item in source)
            {
                yield return (T)item!;
            }
        }
    }

    /// <summary>Reads an array. The same as <c>source.ToSeq()</c>.</summary>
    public static Seq<ArrayEnumerator<T>, T> OfArray<T>(T[] source) => source.ToSeq();

    /// <summary>Reads an immutable list. The same as <c>source.ToSeq()</c>.</summary>
    public static Seq<ConsListEnumerator<T>, T> OfList<T>(ConsList<T> source) => source.ToSeq();
}
