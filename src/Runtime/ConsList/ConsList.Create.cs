using Functional.CompilerServices;

namespace Functional;

/// <summary>Creates instances of <see cref="ConsList{T}"/>.</summary>
public static partial class ConsList
{
    /// <summary>A list of the given items. Collection expressions call this.</summary>
    public static ConsList<T> Create<T>(params ReadOnlySpan<T> items)
    {
        ConsCell<T>? first = null;
        for (int index = items.Length - 1; index >= 0; index--)
        {
            first = new ConsCell<T>(items[index], first);
        }

        return new(first, items.Length);
    }

    /// <summary>The empty list, for places where <c>[]</c> has no target type.</summary>
    public static ConsList<T> Empty<T>() => default;

    /// <summary>A list of one item.</summary>
    public static ConsList<T> Singleton<T>(T value) => Empty<T>().Cons(value);

    /// <summary>A list that holds <paramref name="value"/> <paramref name="count"/> times.</summary>
    /// <exception cref="ArgumentException">The count is negative.</exception>
    public static ConsList<T> Replicate<T>(int count, T value)
    {
        SeqRules.ThrowIfNegative(count);
        return Seq.Replicate(count, value).ToConsList();
    }

    /// <summary>A list whose items are computed from their indices, from first to last.</summary>
    /// <exception cref="ArgumentException">The count is negative.</exception>
    public static ConsList<T> Initialize<T>(int count, Func<int, T> initializer)
    {
        SeqRules.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(initializer);
        if (count == 0)
        {
            return [];
        }

        var first = new ConsCell<T>(initializer(0));
        ConsCell<T> last = first;
        for (int index = 1; index < count; index++)
        {
            last = last.Append(initializer(index));
        }

        return new(first, count);
    }

    /// <summary>The items that the generator gives, each with the next state, until it gives <c>None</c>.</summary>
    public static ConsList<T> Unfold<TState, T>(Func<TState, Option<(T, TState)>> generator, TState state) =>
        Seq.Unfold(generator, state).ToConsList();

    /// <summary>A list of the array's items.</summary>
    public static ConsList<T> OfArray<T>(T[] source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Create(new ReadOnlySpan<T>(source));
    }

    /// <summary>A list of the sequence's items.</summary>
    public static ConsList<T> OfSeq<T>(IEnumerable<T> source) => source.ToConsList();
}
