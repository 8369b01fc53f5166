namespace Functional;

public static partial class Funcs
{
    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T2, Func<T1, TResult>> CurryReverse<T1, T2, TResult>(this Func<T1, T2, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return second => first => function(first, second);
    }

    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T3, Func<T2, Func<T1, TResult>>> CurryReverse<T1, T2, T3, TResult>(this Func<T1, T2, T3, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return third => second => first => function(first, second, third);
    }

    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T4, Func<T3, Func<T2, Func<T1, TResult>>>> CurryReverse<T1, T2, T3, T4, TResult>(this Func<T1, T2, T3, T4, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return fourth => third => second => first => function(first, second, third, fourth);
    }

    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T2, Action<T1>> CurryReverse<T1, T2>(this Action<T1, T2> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return second => first => action(first, second);
    }

    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T3, Func<T2, Action<T1>>> CurryReverse<T1, T2, T3>(this Action<T1, T2, T3> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return third => second => first => action(first, second, third);
    }

    /// <summary>Takes the arguments one at a time, from last to first. Nothing runs before all have come.</summary>
    public static Func<T4, Func<T3, Func<T2, Action<T1>>>> CurryReverse<T1, T2, T3, T4>(this Action<T1, T2, T3, T4> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return fourth => third => second => first => action(first, second, third, fourth);
    }
}
