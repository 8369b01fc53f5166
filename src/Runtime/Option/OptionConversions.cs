using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>Converts between <see cref="Option{T}"/> and .NET's other ways to say that a value is absent.</summary>
public static class OptionConversions
{
    /// <summary>The inner option, or <c>None</c>.</summary>
    public static Option<T> Flatten<T>(this Option<Option<T>> option) => option.DefaultValue(default);

    /// <summary>The value, or <see langword="null"/>.</summary>
    public static T? ToNullable<T>(this Option<T> option)
        where T : struct => option.TryGetValue(out T value) ? value : null;

    /// <summary>The object, or <see langword="null"/>.</summary>
    public static T? ToObj<T>(this Option<T> option)
        where T : class? => option.TryGetValue(out T? value) ? value : null;

    /// <inheritdoc cref="Option.OfNullable"/>
    public static Option<T> ToOption<T>(this T? value)
        where T : struct => Option.OfNullable(value);

    /// <summary>The value stored under the key, or <c>None</c>.</summary>
    [OverloadResolutionPriority(1)] // Most dictionaries have both interfaces.
    public static Option<TValue> TryFind<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key)
    {
        ArgumentNullException.ThrowIfNull(dictionary);
        return dictionary.TryGetValue(key, out TValue? value) ? new(value) : default;
    }

    /// <summary>The value stored under the key, or <c>None</c>.</summary>
    public static Option<TValue> TryFind<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key)
    {
        ArgumentNullException.ThrowIfNull(dictionary);
        return dictionary.TryGetValue(key, out TValue? value) ? new(value) : default;
    }
}
