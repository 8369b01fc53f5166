using System.Diagnostics.CodeAnalysis;

namespace Functional;

/// <summary>A value that may be absent. The default is <c>None</c>; <c>Some(null)</c> is a value.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public readonly partial struct Option<T>
{
    private readonly T _value;

    internal Option(T value)
    {
        _value = value;
        IsSome = true;
    }

    /// <summary>Whether there is a value.</summary>
    public bool IsSome { get; }

    /// <summary>Whether there is no value.</summary>
    public bool IsNone => !IsSome;

    /// <summary>Gives <c>None</c> its type.</summary>
    /// <param name="none">The untyped <c>None</c>.</param>
    public static implicit operator Option<T>(NoneOption none) => default;

    /// <summary>Gets the value, if there is one.</summary>
    /// <param name="value">The value.</param>
    /// <returns>Whether there is a value.</returns>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = _value;
        return IsSome;
    }
}
