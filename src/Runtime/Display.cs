using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Functional;

/// <summary>Writes values for <c>ToString</c>, the same way in every culture.</summary>
internal static class Display
{
    private const int MaxItems = 100;

    public static string Value<T>(T value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        char letter => $"'{letter}'",
        ITuple tuple and IStructuralEquatable => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(index => Value(tuple[index])))})",
        Array { Rank: 1 } array => Items(array.Cast<object?>(), Value),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    public static string Items<T>(IEnumerable<T> items, Func<T, string> show)
    {
        // An array can contain itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var text = new StringBuilder("[");
        int written = 0;
        foreach (T item in items)
        {
            text.Append(written == 0 ? "" : ", ");
            if (written++ == MaxItems)
            {
                text.Append("...");
                break;
            }

            text.Append(show(item));
        }

        return text.Append(']').ToString();
    }
}
