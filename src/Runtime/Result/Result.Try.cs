using System.Runtime.CompilerServices;
using static Functional.Prelude;

namespace Functional;

/// <summary>Turns exceptions into results.</summary>
/// <remarks>A cancellation is not a failure: <see cref="OperationCanceledException"/> passes through unless you name it.</remarks>
public static class Result
{
    /// <summary>The function's value, or the exception that it throws.</summary>
    public static Result<T, Exception> Try<T>(Func<T> function) => Try<T, Exception>(function);

    /// <summary>The function's value, or the <typeparamref name="TException"/> that it throws. Other exceptions pass through.</summary>
    public static Result<T, TException> Try<T, TException>(Func<T> function)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(function);
        try
        {
            return Ok(function());
        }
        catch (TException exception) when (IsFailure(exception))
        {
            return Error(exception);
        }
    }

    /// <summary>The task's value, or the exception that the function or its task throws.</summary>
    [OverloadResolutionPriority(1)] // An async lambda fits both kinds of task.
    public static Task<Result<T, Exception>> TryAsync<T>(Func<Task<T>> function) => TryAsync<T, Exception>(function);

    /// <inheritdoc cref="TryAsync{T}(Func{Task{T}})"/>
    public static ValueTask<Result<T, Exception>> TryAsync<T>(Func<ValueTask<T>> function) => TryAsync<T, Exception>(function);

    /// <summary>The task's value, or the <typeparamref name="TException"/> that the function or its task throws. Other exceptions pass through.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Result<T, TException>> TryAsync<T, TException>(Func<Task<T>> function)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(function);
        return TryAsync<T, TException>(() => new ValueTask<T>(function())).AsTask();
    }

    /// <inheritdoc cref="TryAsync{T, TException}(Func{Task{T}})"/>
    public static ValueTask<Result<T, TException>> TryAsync<T, TException>(Func<ValueTask<T>> function)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(function);
        return Run();

        async ValueTask<Result<T, TException>> Run()
        {
            try
            {
                return Ok(await function().ConfigureAwait(false));
            }
            catch (TException exception) when (IsFailure(exception))
            {
                return Error(exception);
            }
        }
    }

    private static bool IsFailure<TException>(TException exception) =>
        exception is not OperationCanceledException || typeof(TException).IsAssignableTo(typeof(OperationCanceledException));
}
