using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Functional.Tests.Support;

/// <summary>Writes what a call gave as text in which our collections and tuples and F#'s look alike.</summary>
internal static class Outcome
{
    /// <summary>The value, with lazy sequences read to their end, or the exact type of the exception.</summary>
    public static string Of(Func<object?> run)
    {
        try
        {
            return Show(run());
        }
        catch (Exception exception) when (exception is not Xunit.Sdk.XunitException)
        {
            return $"throws {exception.GetType().Name}";
        }
    }

    /// <summary>Asserts that both give the same value, or throw the same type of exception.</summary>
    public static void AssertSame(Func<object?> expected, Func<object?> actual) => Assert.Equal(Of(expected), Of(actual));

    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(index => Show(tuple[index])))})",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
