using System.Runtime.CompilerServices;
using static Functional.Prelude;

namespace Functional;

/// <summary>Chains of options that cross <see cref="Task{TResult}"/> and <see cref="ValueTask{TResult}"/>.</summary>
/// <remarks>
/// A name that ends in <c>Async</c> takes an asynchronous function. Your function runs in the caller's synchronization
/// context, as it would after <see langword="await"/>. An async lambda fits both kinds of task, so priorities choose one.
/// </remarks>
public static partial class OptionTasks
{
    /// <summary>Transforms the value, if there is one, with an asynchronous function.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Option<TResult>> MapAsync<T, TResult>(
        this Option<T> option, Func<T, Task<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async Task<Option<TResult>> Run() =>
            option.IsSome ? Some(await mapping(option.Value).ConfigureAwait(false)) : None;
    }

    /// <summary>Transforms the value, if there is one, with an asynchronous function.</summary>
    public static ValueTask<Option<TResult>> MapAsync<T, TResult>(
        this Option<T> option, Func<T, ValueTask<TResult>> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return Run();

        async ValueTask<Option<TResult>> Run() =>
            option.IsSome ? Some(await mapping(option.Value).ConfigureAwait(false)) : None;
    }

    /// <summary>Passes the value, if there is one, to an asynchronous step that may give none.</summary>
    [OverloadResolutionPriority(1)]
    public static Task<Option<TResult>> BindAsync<T, TResult>(
        this Option<T> option, Func<T, Task<Option<TResult>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async Task<Option<TResult>> Run() =>
            option.IsSome ? await binder(option.Value).ConfigureAwait(false) : None;
    }

    /// <summary>Passes the value, if there is one, to an asynchronous step that may give none.</summary>
    public static ValueTask<Option<TResult>> BindAsync<T, TResult>(
        this Option<T> option, Func<T, ValueTask<Option<TResult>>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return Run();

        async ValueTask<Option<TResult>> Run() =>
            option.IsSome ? await binder(option.Value).ConfigureAwait(false) : None;
    }
}
