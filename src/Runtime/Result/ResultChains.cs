using System.Runtime.CompilerServices;

namespace Functional;

// These take the result by value, for the reason given in OptionChains.

/// <summary>The steps of a chain of results.</summary>
public static class ResultChains
{
    /// <summary>Transforms the value. An error passes through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Result<TResult, TError> Map<T, TError, TResult>(this Result<T, TError> result, Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return result.IsOk ? Result<TResult, TError>.FromValue(mapping(result.UncheckedValue)) : Result<TResult, TError>.FromError(result.UncheckedError);
    }

    /// <summary>Transforms the error. A value passes through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Result<T, TResult> MapError<T, TError, TResult>(this Result<T, TError> result, Func<TError, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return result.IsOk ? Result<T, TResult>.FromValue(result.UncheckedValue) : Result<T, TResult>.FromError(mapping(result.UncheckedError));
    }

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public static Result<TResult, TError> Select<T, TError, TResult>(this Result<T, TError> result, Func<T, TResult> mapping) => result.Map(mapping);

    /// <summary><see cref="Result{T, TError}.Bind"/>, then a mapping of both values, for query syntax.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Result<TResult, TError> SelectMany<T, TError, TNext, TResult>(
        this Result<T, TError> result, Func<T, Result<TNext, TError>> binder, Func<T, TNext, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        Result<TNext, TError> next = result.Bind(binder);
        return next.IsOk
            ? Result<TResult, TError>.FromValue(combine(result.UncheckedValue, next.UncheckedValue))
            : Result<TResult, TError>.FromError(next.UncheckedError);
    }
}
