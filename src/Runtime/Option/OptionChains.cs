using System.Runtime.CompilerServices;

namespace Functional;

// These take the option by value. An instance method takes its address, and when the next argument is a lambda the JIT
// then keeps every link of a chain in memory.

/// <summary>The steps of a chain of options.</summary>
public static class OptionChains
{
    /// <summary>Transforms the value, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<TResult> Map<T, TResult>(this Option<T> option, Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return option.IsSome ? new(mapping(option.UncheckedValue)) : default;
    }

    /// <summary>Combines two values, if both are there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<TResult> Map2<T, T2, TResult>(this Option<T> option, Func<T, T2, TResult> mapping, Option<T2> other)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return option.IsSome && other.IsSome ? new(mapping(option.UncheckedValue, other.UncheckedValue)) : default;
    }

    /// <summary>Combines three values, if all are there.</summary>
    public static Option<TResult> Map3<T, T2, T3, TResult>(
        this Option<T> option, Func<T, T2, T3, TResult> mapping, Option<T2> second, Option<T3> third)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return option.IsSome && second.IsSome && third.IsSome
            ? new(mapping(option.UncheckedValue, second.UncheckedValue, third.UncheckedValue))
            : default;
    }

    /// <summary>Passes the value, if there is one, to a step that may itself give none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<TResult> Bind<T, TResult>(this Option<T> option, Func<T, Option<TResult>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return option.IsSome ? binder(option.UncheckedValue) : default;
    }

    /// <summary>Keeps the value only if it passes the test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<T> Filter<T>(this Option<T> option, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return option.IsSome && predicate(option.UncheckedValue) ? option : default;
    }

    /// <summary>The option if it has a value, otherwise <paramref name="ifNone"/>.</summary>
    public static Option<T> OrElse<T>(this Option<T> option, Option<T> ifNone) => option.IsSome ? option : ifNone;

    /// <summary>The option if it has a value, otherwise one that is computed only then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<T> OrElseWith<T>(this Option<T> option, Func<Option<T>> ifNone)
    {
        ArgumentNullException.ThrowIfNull(ifNone);
        return option.IsSome ? option : ifNone();
    }

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public static Option<TResult> Select<T, TResult>(this Option<T> option, Func<T, TResult> mapping) => option.Map(mapping);

    /// <summary><see cref="Filter"/>, for query syntax.</summary>
    public static Option<T> Where<T>(this Option<T> option, Func<T, bool> predicate) => option.Filter(predicate);

    /// <summary><see cref="Bind"/>, then a mapping of both values, for query syntax.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Option<TResult> SelectMany<T, TNext, TResult>(this Option<T> option, Func<T, Option<TNext>> binder, Func<T, TNext, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return option.Map2(combine, option.Bind(binder));
    }
}
