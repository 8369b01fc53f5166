namespace Functional;

/// <summary>Curries and combines delegates.</summary>
/// <remarks>For a method, name the types: <c>Funcs.Curry&lt;string, string, int&gt;(string.CompareOrdinal)</c>.</remarks>
public static partial class Funcs
{
    /// <summary>A function that runs <paramref name="first"/>, then <paramref name="second"/> on its result: F#'s <c>&gt;&gt;</c>.</summary>
    public static Func<T, TResult> Compose<T, TMiddle, TResult>(this Func<T, TMiddle> first, Func<TMiddle, TResult> second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return value => second(first(value));
    }

    /// <summary>An action that runs <paramref name="first"/>, then <paramref name="second"/> on its result.</summary>
    public static Action<T> Compose<T, TMiddle>(this Func<T, TMiddle> first, Action<TMiddle> second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return value => second(first(value));
    }

    /// <summary>Passes the value to the function: F#'s <c>|&gt;</c>.</summary>
    public static TResult Pipe<T, TResult>(this T value, Func<T, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return function(value);
    }

    /// <summary>Passes the value to the action.</summary>
    public static void Pipe<T>(this T value, Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        action(value);
    }
}
