using System.Runtime.CompilerServices;

namespace Functional;

public static partial class OptionTasks
{
    /// <summary>Awaits the option, then calls <see cref="OptionChains.Map"/>.</summary>
    public static ValueTask<Option<TResult>> Map<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Option<TResult>> Run() => (await task).Map(mapping);
    }

    /// <summary>Awaits the option, then transforms the value, if there is one, with an asynchronous function.</summary>
    public static ValueTask<Option<TResult>> MapAsync<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Option<TResult>> Run() => await (await task).MapAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the option, then transforms the value, if there is one, with an asynchronous function.</summary>
    [OverloadResolutionPriority(1)]
    public static ValueTask<Option<TResult>> MapAsync<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Option<TResult>> Run() => await (await task).MapAsync(mapping).ConfigureAwait(false);
    }

    /// <summary>Awaits the option, then calls <see cref="OptionChains.Bind"/>.</summary>
    public static ValueTask<Option<TResult>> Bind<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, Option<TResult>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async ValueTask<Option<TResult>> Run() => (await task).Bind(binder);
    }

    /// <summary>Awaits the option, then passes the value, if there is one, to an asynchronous step that may give none.</summary>
    public static ValueTask<Option<TResult>> BindAsync<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, Task<Option<TResult>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async ValueTask<Option<TResult>> Run() => await (await task).BindAsync(binder).ConfigureAwait(false);
    }

    /// <summary>Awaits the option, then passes the value, if there is one, to an asynchronous step that may give none.</summary>
    [OverloadResolutionPriority(1)]
    public static ValueTask<Option<TResult>> BindAsync<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, ValueTask<Option<TResult>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async ValueTask<Option<TResult>> Run() => await (await task).BindAsync(binder).ConfigureAwait(false);
    }

    /// <summary>Awaits the option, then gives the result of the function for its case.</summary>
    public static ValueTask<TResult> Match<T, TResult>(
        this ValueTask<Option<T>> task, Func<T, TResult> some, Func<TResult> none)
    {
        ArgumentNullException.ThrowIfNull(some);
        ArgumentNullException.ThrowIfNull(none);
        return Run();

        async ValueTask<TResult> Run() => (await task).Match(some, none);
    }
}
