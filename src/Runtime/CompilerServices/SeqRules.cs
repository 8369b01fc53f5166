using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.CompilerServices;

/// <summary>The rules and errors that <see cref="Seq{TEnumerator, T}"/> shares with generated loops. Not meant to be called by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2208", Justification = "The exceptions name the parameters of the calling function.")]
public static class SeqRules
{
    /// <summary>Whether <paramref name="candidate"/> takes the place of the least item so far. The first of equals stays, and so does the first NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReplacesMin<T>(T candidate, T current) =>
        !Ordering.IsNaN(current) && (Ordering.IsNaN(candidate) || Ordering.IsLess(candidate, current));

    /// <summary>Whether <paramref name="candidate"/> takes the place of the greatest item so far. The first of equals stays, and so does the first NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReplacesMax<T>(T candidate, T current) =>
        !Ordering.IsNaN(current) && (Ordering.IsNaN(candidate) || Ordering.IsLess(current, candidate));

    /// <summary>Rejects a negative count or index with an <see cref="ArgumentException"/>.</summary>
    public static void ThrowIfNegative(int value, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        if (value < 0)
        {
            ThrowNegative(value, name);
        }
    }

    /// <summary>The error of a function that needs at least one item.</summary>
    public static ArgumentException Empty() => new("The sequence is empty.", "source");

    /// <summary>The error of <c>ExactlyOne</c> on a second item.</summary>
    public static ArgumentException MoreThanOne() => new("The sequence has more than one item.", "source");

    /// <summary>The error of <c>Find</c>, <c>Pick</c> and their kin.</summary>
    public static KeyNotFoundException NotFound() => new("No item of the sequence matches.");

    /// <summary>The error of a function whose <paramref name="index"/> lies beyond the last item.</summary>
    public static ArgumentException IndexPastEnd(int index) => new($"The sequence ends before index {index}.", nameof(index));

    /// <summary>The error of <c>Take</c> on a sequence of only <paramref name="length"/> items.</summary>
    public static InvalidOperationException TooFewToTake(int count, int length) =>
        new($"Take({count}) ran out of items after {length}. Use Truncate to accept a shorter sequence.");

    /// <summary>The error of <c>Skip</c> on a sequence of only <paramref name="length"/> items.</summary>
    public static InvalidOperationException TooFewToSkip(int count, int length) =>
        new($"Skip({count}) ran out of items after {length}. Use Drop to accept a shorter sequence.");

    /// <summary>The error of <c>InitializeInfinite</c> after the item at <see cref="int.MaxValue"/>.</summary>
    public static InvalidOperationException OutOfIndices() => new("The next index would be greater than Int32.MaxValue.");

    internal static T Found<T>(Option<T> option) => option.TryGetValue(out var value) ? value : throw NotFound();

    internal static void ThrowIfNotPositive(int value, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        if (value <= 0)
        {
            throw new ArgumentException($"The {name} must be positive, but is {value}.", name);
        }
    }

    private static void ThrowNegative(int value, string? name) =>
        throw new ArgumentException($"The {name} must not be negative, but is {value}.", name);
}
