namespace Functional;

/// <summary>The constructors that <c>using static Functional.Prelude;</c> brings into scope.</summary>
public static class Prelude
{
    /// <summary>No value. It converts to any <see cref="Option{T}"/>.</summary>
    public static NoneOption None => default;

    /// <summary>Wraps a value, which may be <see langword="null"/>.</summary>
    /// <typeparam name="T">The type of the value.</typeparam>
    /// <param name="value">The value.</param>
    /// <returns>An option that holds the value.</returns>
    public static Option<T> Some<T>(T value) => new(value);
}
