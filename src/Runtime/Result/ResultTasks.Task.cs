using System.Runtime.CompilerServices;

namespace Functional;

public static partial class ResultTasks
{
    /// <summary>Awaits the result, then calls <see cref="ResultChains.Map"/>.</summary>
    public static Task<Result<TResult, TError>> Map<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<TResult, TError>> Run() => (await task).Map(mapping);
    }

    /// <summary>Awaits the result, then transforms the value with an asynchronous function. An error passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<TResult, TError>> Run() => await (await task).MapAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then transforms the value with an asynchronous function. An error passes through.</summary>
    public static Task<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<TResult, TError>> Run() => await (await task).MapAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then calls <see cref="ResultChains.MapError"/>.</summary>
    public static Task<Result<T, TResult>> MapError<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<T, TResult>> Run() => (await task).MapError(mapping);
    }

    /// <summary>Awaits the result, then transforms the error with an asynchronous function. A value passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<T, TResult>> MapErrorAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<T, TResult>> Run() => await (await task).MapErrorAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then transforms the error with an asynchronous function. A value passes through.</summary>
    public static Task<Result<T, TResult>> MapErrorAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Result<T, TResult>> Run() => await (await task).MapErrorAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then calls <see cref="Result{T, TError}.Bind"/>.</summary>
    public static Task<Result<TResult, TError>> Bind<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Result<TResult, TError>> binder)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async Task<Result<TResult, TError>> Run() => (await task).Bind(binder);
    }

    /// <summary>Awaits the result, then passes the value to an asynchronous step that may fail. An error passes through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<TResult, TError>> BindAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<Result<TResult, TError>>> binder)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async Task<Result<TResult, TError>> Run() => await (await task).BindAsync(binder).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then passes the value to an asynchronous step that may fail. An error passes through.</summary>
    public static Task<Result<TResult, TError>> BindAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, ValueTask<Result<TResult, TError>>> binder)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async Task<Result<TResult, TError>> Run() => await (await task).BindAsync(binder).ConfigureAwait(false);
    }

    /// <summary>Awaits the result, then gives the result of the function for its case.</summary>
    public static Task<TResult> Match<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, TResult> ok, Func<TError, TResult> error)
    {
        ArgumentNullException.ThrowIfNull(task);
        ArgumentNullException.ThrowIfNull(ok);
        ArgumentNullException.ThrowIfNull(error);
        return Run();

        async Task<TResult> Run() => (await task).Match(ok, error);
    }
}
