using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct Result<T, TError>
{
    /// <summary>Transforms the value. An error passes through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result<TResult, TError> Map<TResult>(Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return IsOk ? Result<TResult, TError>.FromValue(mapping(_value)) : Result<TResult, TError>.FromError(_error);
    }

    /// <summary>Transforms the error. A value passes through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result<T, TResult> MapError<TResult>(Func<TError, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return IsOk ? Result<T, TResult>.FromValue(_value) : Result<T, TResult>.FromError(mapping(_error));
    }

    /// <summary>Passes the value to a step that may itself fail. An error passes through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result<TResult, TError> Bind<TResult>(Func<T, Result<TResult, TError>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return IsOk ? binder(_value) : Result<TResult, TError>.FromError(_error);
    }

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public Result<TResult, TError> Select<TResult>(Func<T, TResult> mapping) => Map(mapping);

    /// <summary><see cref="Bind"/>, then a mapping of both values, for query syntax.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result<TResult, TError> SelectMany<TNext, TResult>(Func<T, Result<TNext, TError>> binder, Func<T, TNext, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(binder);
        ArgumentNullException.ThrowIfNull(mapping);
        Result<TNext, TError> next = Bind(binder);
        return next.IsOk ? Result<TResult, TError>.FromValue(mapping(_value, next._value)) : Result<TResult, TError>.FromError(next._error);
    }
}
