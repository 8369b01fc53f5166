using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct Option<T>
{
    /// <summary>The value. It differs from <see cref="Value"/> only in throwing what F# throws.</summary>
    /// <exception cref="ArgumentException">The option is <c>None</c>.</exception>
    public T GetValue() => IsSome ? _value : throw new ArgumentException(NoValue);

    /// <summary>The value if there is one, otherwise <paramref name="value"/>.</summary>
    public T DefaultValue(T value) => IsSome ? _value : value;

    /// <summary>The value if there is one, otherwise one that is computed only then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DefaultWith(Func<T> ifNone)
    {
        ArgumentNullException.ThrowIfNull(ifNone);
        return IsSome ? _value : ifNone();
    }

    /// <summary>Gives the result of the function for this option's case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TResult Match<TResult>(Func<T, TResult> some, Func<TResult> none)
    {
        ArgumentNullException.ThrowIfNull(some);
        ArgumentNullException.ThrowIfNull(none);
        return IsSome ? some(_value) : none();
    }

    /// <summary>Runs the action for this option's case.</summary>
    public void Match(Action<T> some, Action none)
    {
        ArgumentNullException.ThrowIfNull(some);
        ArgumentNullException.ThrowIfNull(none);
        if (IsSome)
        {
            some(_value);
        }
        else
        {
            none();
        }
    }

    /// <summary>Runs the action on the value, if there is one.</summary>
    public void Iterate(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        if (IsSome)
        {
            action(_value);
        }
    }

    /// <summary>1 if there is a value, otherwise 0.</summary>
    public int Count() => IsSome ? 1 : 0;

    /// <summary>Folds the value, if there is one, into <paramref name="state"/>.</summary>
    public TState Fold<TState>(Func<TState, T, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return IsSome ? folder(state, _value) : state;
    }

    /// <summary>Folds the value, if there is one, into <paramref name="state"/>, passing the value first.</summary>
    public TState FoldBack<TState>(Func<T, TState, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return IsSome ? folder(_value, state) : state;
    }

    /// <summary>Whether there is a value and it passes the test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exists(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return IsSome && predicate(_value);
    }

    /// <summary>Whether there is no value or it passes the test.</summary>
    public bool ForAll(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return !IsSome || predicate(_value);
    }

    /// <summary>Whether there is a value and it equals <paramref name="value"/>.</summary>
    public bool Contains(T value, IEqualityComparer<T>? comparer = null) =>
        IsSome && (comparer?.Equals(_value, value) ?? EqualityComparer<T>.Default.Equals(_value, value));

    /// <summary>An array of the value, or an empty one.</summary>
    public T[] ToArray() => IsSome ? [_value] : [];

    /// <summary>A <see cref="List{T}"/> of the value, or an empty one.</summary>
    public List<T> ToList() => IsSome ? [_value] : [];

    /// <summary><c>Ok</c> of the value if there is one, otherwise <c>Error</c> of <paramref name="error"/>.</summary>
    public Result<T, TError> ToResult<TError>(TError error) => IsSome ? Prelude.Ok(_value) : Prelude.Error(error);

    /// <summary><c>Ok</c> of the value if there is one, otherwise an error that is computed only then.</summary>
    public Result<T, TError> ToResultWith<TError>(Func<TError> ifNone)
    {
        ArgumentNullException.ThrowIfNull(ifNone);
        return IsSome ? Prelude.Ok(_value) : Prelude.Error(ifNone());
    }
}
