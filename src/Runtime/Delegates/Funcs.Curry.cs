namespace Functional;

public static partial class Funcs
{
    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Func<T2, TResult>> Curry<T1, T2, TResult>(this Func<T1, T2, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return first => second => function(first, second);
    }

    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Func<T2, Func<T3, TResult>>> Curry<T1, T2, T3, TResult>(this Func<T1, T2, T3, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return first => second => third => function(first, second, third);
    }

    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Func<T2, Func<T3, Func<T4, TResult>>>> Curry<T1, T2, T3, T4, TResult>(this Func<T1, T2, T3, T4, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return first => second => third => fourth => function(first, second, third, fourth);
    }

    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Action<T2>> Curry<T1, T2>(this Action<T1, T2> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return first => second => action(first, second);
    }

    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Func<T2, Action<T3>>> Curry<T1, T2, T3>(this Action<T1, T2, T3> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return first => second => third => action(first, second, third);
    }

    /// <summary>Takes the arguments one at a time, from first to last. Nothing runs before all have come.</summary>
    public static Func<T1, Func<T2, Func<T3, Action<T4>>>> Curry<T1, T2, T3, T4>(this Action<T1, T2, T3, T4> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return first => second => third => fourth => action(first, second, third, fourth);
    }
}
