using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct Option<T>
{
    /// <summary>Transforms the value, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<TResult> Map<TResult>(Func<T, TResult> mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return IsSome ? new(mapping(_value)) : default;
    }

    /// <summary>Combines two values, if both are there.</summary>
    public Option<TResult> Map2<T2, TResult>(Func<T, T2, TResult> mapping, Option<T2> option2)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return IsSome && option2.IsSome ? new(mapping(_value, option2._value)) : default;
    }

    /// <summary>Combines three values, if all are there.</summary>
    public Option<TResult> Map3<T2, T3, TResult>(Func<T, T2, T3, TResult> mapping, Option<T2> option2, Option<T3> option3)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return IsSome && option2.IsSome && option3.IsSome ? new(mapping(_value, option2._value, option3._value)) : default;
    }

    /// <summary>Passes the value, if there is one, to a step that may itself give none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<TResult> Bind<TResult>(Func<T, Option<TResult>> binder)
    {
        ArgumentNullException.ThrowIfNull(binder);
        return IsSome ? binder(_value) : default;
    }

    /// <summary>Keeps the value only if it passes the test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<T> Filter(Func<T, bool> predicate) => Exists(predicate) ? this : default;

    /// <summary>This option if it has a value, otherwise <paramref name="ifNone"/>.</summary>
    public Option<T> OrElse(Option<T> ifNone) => IsSome ? this : ifNone;

    /// <summary>This option if it has a value, otherwise one that is computed only then.</summary>
    public Option<T> OrElseWith(Func<Option<T>> ifNone)
    {
        ArgumentNullException.ThrowIfNull(ifNone);
        return IsSome ? this : ifNone();
    }

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public Option<TResult> Select<TResult>(Func<T, TResult> mapping) => Map(mapping);

    /// <summary><see cref="Filter"/>, for query syntax.</summary>
    public Option<T> Where(Func<T, bool> predicate) => Filter(predicate);

    /// <summary><see cref="Bind"/>, then a mapping of both values, for query syntax.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<TResult> SelectMany<TNext, TResult>(Func<T, Option<TNext>> binder, Func<T, TNext, TResult> mapping) =>
        Map2(mapping, Bind(binder));
}
