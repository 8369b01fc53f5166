using System.Runtime.CompilerServices;
using Functional.Enumerators;

namespace Functional;

public static partial class Seq
{
    /// <summary><c>ToSeq</c> for a function's argument, which reports null under that argument's name.</summary>
    internal static Seq<ArrayEnumerator<T>, T> Argument<T>(T[] items, [CallerArgumentExpression(nameof(items))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(items, name);
        return new(new(items));
    }

    /// <inheritdoc cref="Argument{T}(T[], string)"/>
    internal static Seq<EnumerableEnumerator<T>, T> Argument<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(items, name);
        return new(new(items));
    }
}
