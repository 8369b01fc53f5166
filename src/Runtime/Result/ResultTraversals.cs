using Functional.CompilerServices;
using static Functional.Prelude;

namespace Functional;

/// <summary>Turns many results into one.</summary>
public static class ResultTraversals
{
    /// <summary>All the values, or the first error, at which reading stops.</summary>
    public static Result<ConsList<T>, TError> Sequence<T, TError>(this IEnumerable<Result<T, TError>> source) =>
        source.Traverse(static result => result);

    /// <summary>All the values, or all the errors if there is any.</summary>
    public static Result<ConsList<T>, ConsList<TError>> SequenceAll<T, TError>(this IEnumerable<Result<T, TError>> source) =>
        source.TraverseAll(static result => result);

    /// <summary>The value that each item maps to, or the first error, at which reading stops.</summary>
    public static Result<ConsList<TResult>, TError> Traverse<T, TResult, TError>(
        this IEnumerable<T> source, Func<T, Result<TResult, TError>> mapping)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(mapping);
        ConsListBuilder<TResult> values = default;
        foreach (T item in source)
        {
            if (!mapping(item).TryGetValue(out TResult? value, out TError? error))
            {
                return Error(error);
            }

            values.Add(value);
        }

        return Ok(values.ToConsList());
    }

    /// <summary>The value that each item maps to, or all the errors if there is any.</summary>
    public static Result<ConsList<TResult>, ConsList<TError>> TraverseAll<T, TResult, TError>(
        this IEnumerable<T> source, Func<T, Result<TResult, TError>> mapping)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(mapping);
        (ConsList<TResult> values, ConsList<TError> errors) = Partition(source, mapping);
        return errors.IsEmpty ? Ok(values) : Error(errors);
    }

    internal static (ConsList<TResult> Values, ConsList<TError> Errors) Partition<T, TResult, TError>(
        IEnumerable<T> source, Func<T, Result<TResult, TError>> mapping)
    {
        ConsListBuilder<TResult> values = default;
        ConsListBuilder<TError> errors = default;
        foreach (T item in source)
        {
            if (mapping(item).TryGetValue(out TResult? value, out TError? error))
            {
                values.Add(value);
            }
            else
            {
                errors.Add(error);
            }
        }

        return (values.ToConsList(), errors.ToConsList());
    }
}
