using System.Runtime.CompilerServices;
using static Functional.Prelude;

namespace Functional;

/// <summary>Chains of results that cross <see cref="Task{TResult}"/> and <see cref="ValueTask{TResult}"/>.</summary>
/// <remarks>
/// A name that ends in <c>Async</c> takes an asynchronous function. Your function runs in the caller's synchronization
/// context, as it would after <see langword="await"/>. An async lambda fits both kinds of task, so priorities choose one.
/// </remarks>
public static partial class ResultTasks
{
    /// <summary>Transforms the value with an asynchronous function. An error passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<T, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<TResult, TError>> Run() =>
            result.IsOk ? Ok(await mapping(result.Value).ConfigureAwait(false)) : Error(result.Error);
    }

    /// <summary>Transforms the value with an asynchronous function. An error passes through.</summary>
    public static ValueTask<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<T, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Result<TResult, TError>> Run() =>
            result.IsOk ? Ok(await mapping(result.Value).ConfigureAwait(false)) : Error(result.Error);
    }

    /// <summary>Transforms the error with an asynchronous function. A value passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<T, TResult>> MapErrorAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<TError, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<T, TResult>> Run() =>
            result.IsOk ? Ok(result.Value) : Error(await mapping(result.Error).ConfigureAwait(false));
    }

    /// <summary>Transforms the error with an asynchronous function. A value passes through.</summary>
    public static ValueTask<Result<T, TResult>> MapErrorAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<TError, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Result<T, TResult>> Run() =>
            result.IsOk ? Ok(result.Value) : Error(await mapping(result.Error).ConfigureAwait(false));
    }

    /// <summary>Passes the value to an asynchronous step that may fail. An error passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<TResult, TError>> BindAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<T, Task<Result<TResult, TError>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async Task<Result<TResult, TError>> Run() =>
            result.IsOk ? await binder(result.Value).ConfigureAwait(false) : Error(result.Error);
    }

    /// <summary>Passes the value to an asynchronous step that may fail. An error passes through.</summary>
    public static ValueTask<Result<TResult, TError>> BindAsync<T, TError, TResult>(
        this Result<T, TError> result, Func<T, ValueTask<Result<TResult, TError>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async ValueTask<Result<TResult, TError>> Run() =>
            result.IsOk ? await binder(result.Value).ConfigureAwait(false) : Error(result.Error);
    }
}
