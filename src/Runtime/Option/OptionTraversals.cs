using Functional.CompilerServices;

namespace Functional;

/// <summary>Turns many options into one.</summary>
public static class OptionTraversals
{
    /// <summary>All the values, or <c>None</c> if one is missing. Reading stops at the first <c>None</c>.</summary>
    public static Option<ConsList<T>> Sequence<T>(this IEnumerable<Option<T>> source) => source.Traverse(static option => option);

    /// <summary>The value that each item maps to, or <c>None</c> if one has none. Reading stops at the first <c>None</c>.</summary>
    public static Option<ConsList<TResult>> Traverse<T, TResult>(this IEnumerable<T> source, Func<T, Option<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(mapping);
        ConsListBuilder<TResult> values = default;
        foreach (T item in source)
        {
            if (!mapping(item).TryGetValue(out TResult? value))
            {
                return default;
            }

            values.Add(value);
        }

        return new(values.ToConsList());
    }
}
