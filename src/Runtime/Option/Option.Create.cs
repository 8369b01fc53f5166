namespace Functional;

/// <summary>Creates instances of <see cref="Option{T}"/>.</summary>
public static class Option
{
    /// <summary><c>None</c> with its type named, for places where C# has no target type.</summary>
    public static Option<T> None<T>() => default;

    /// <summary><c>None</c> for <see langword="null"/>, otherwise the value.</summary>
    public static Option<T> OfNullable<T>(T? value)
        where T : struct => value is { } present ? new(present) : default;

    /// <summary><c>None</c> for <see langword="null"/>, otherwise the object.</summary>
    public static Option<T> OfObj<T>(T? value)
        where T : class => value is null ? default : new(value);

    /// <summary>The text as parsed in the current culture, or <c>None</c> if it does not parse.</summary>
    public static Option<T> Parse<T>(string? text)
        where T : IParsable<T> => Parse<T>(text, null);

    /// <inheritdoc cref="Parse{T}(string)"/>
    public static Option<T> Parse<T>(ReadOnlySpan<char> text)
        where T : ISpanParsable<T> => Parse<T>(text, null);

    /// <summary>The parsed text, or <c>None</c> if it does not parse. A null provider means the current culture.</summary>
    public static Option<T> Parse<T>(string? text, IFormatProvider? provider)
        where T : IParsable<T> => T.TryParse(text, provider, out T? value) ? new(value) : default;

    /// <inheritdoc cref="Parse{T}(string, IFormatProvider)"/>
    public static Option<T> Parse<T>(ReadOnlySpan<char> text, IFormatProvider? provider)
        where T : ISpanParsable<T> => T.TryParse(text, provider, out T? value) ? new(value) : default;
}
