using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct Result<T, TError>
{
    /// <summary>The value, or <paramref name="value"/> in place of an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DefaultValue(T value) => IsOk ? _value : value;

    /// <summary>The value, or one computed from the error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DefaultWith(Func<TError, T> ifError)
    {
        ArgumentNullException.ThrowIfNull(ifError);
        return IsOk ? _value : ifError(_error);
    }

    /// <summary>Gives the result of the function for this result's case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TResult Match<TResult>(Func<T, TResult> ok, Func<TError, TResult> error)
    {
        ArgumentNullException.ThrowIfNull(ok);
        ArgumentNullException.ThrowIfNull(error);
        return IsOk ? ok(_value) : error(_error);
    }

    /// <summary>Runs the action for this result's case.</summary>
    public void Match(Action<T> ok, Action<TError> error)
    {
        ArgumentNullException.ThrowIfNull(ok);
        ArgumentNullException.ThrowIfNull(error);
        if (IsOk)
        {
            ok(_value);
        }
        else
        {
            error(_error);
        }
    }

    /// <summary>The value, or <c>None</c> in place of an error.</summary>
    public Option<T> ToOption() => IsOk ? new(_value) : default;

    /// <inheritdoc cref="Option{T}.Iterate"/>
    public void Iterate(Action<T> action) => ToOption().Iterate(action);

    /// <inheritdoc cref="Option{T}.Count"/>
    public int Count() => ToOption().Count();

    /// <inheritdoc cref="Option{T}.Fold"/>
    public TState Fold<TState>(Func<TState, T, TState> folder, TState state) => ToOption().Fold(folder, state);

    /// <inheritdoc cref="Option{T}.FoldBack"/>
    public TState FoldBack<TState>(Func<T, TState, TState> folder, TState state) => ToOption().FoldBack(folder, state);

    /// <inheritdoc cref="Option{T}.Exists"/>
    public bool Exists(Func<T, bool> predicate) => ToOption().Exists(predicate);

    /// <inheritdoc cref="Option{T}.ForAll"/>
    public bool ForAll(Func<T, bool> predicate) => ToOption().ForAll(predicate);

    /// <inheritdoc cref="Option{T}.Contains"/>
    public bool Contains(T value, IEqualityComparer<T>? comparer = null) => ToOption().Contains(value, comparer);

    /// <inheritdoc cref="Option{T}.ToArray"/>
    public T[] ToArray() => ToOption().ToArray();

    /// <inheritdoc cref="Option{T}.ToList"/>
    public List<T> ToList() => ToOption().ToList();
}
