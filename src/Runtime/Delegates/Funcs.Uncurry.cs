namespace Functional;

public static partial class Funcs
{
    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Func<T1, T2, TResult> Uncurry<T1, T2, TResult>(this Func<T1, Func<T2, TResult>> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return (first, second) => function(first)(second);
    }

    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Func<T1, T2, T3, TResult> Uncurry<T1, T2, T3, TResult>(this Func<T1, Func<T2, Func<T3, TResult>>> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return (first, second, third) => function(first)(second)(third);
    }

    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Func<T1, T2, T3, T4, TResult> Uncurry<T1, T2, T3, T4, TResult>(this Func<T1, Func<T2, Func<T3, Func<T4, TResult>>>> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return (first, second, third, fourth) => function(first)(second)(third)(fourth);
    }

    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Action<T1, T2> Uncurry<T1, T2>(this Func<T1, Action<T2>> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return (first, second) => action(first)(second);
    }

    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Action<T1, T2, T3> Uncurry<T1, T2, T3>(this Func<T1, Func<T2, Action<T3>>> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return (first, second, third) => action(first)(second)(third);
    }

    /// <summary>Takes all the arguments of a curried delegate at once.</summary>
    public static Action<T1, T2, T3, T4> Uncurry<T1, T2, T3, T4>(this Func<T1, Func<T2, Func<T3, Action<T4>>>> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return (first, second, third, fourth) => action(first)(second)(third)(fourth);
    }
}
