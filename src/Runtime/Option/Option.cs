using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Functional.Json;

namespace Functional;

/// <summary>A value that may be absent. The default is <c>None</c>; <c>Some(null)</c> is a value.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
[DebuggerTypeProxy(typeof(OptionDebugView<>))]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly partial struct Option<T> : IJsonShape
{
    private const string NoValue = "The option is None, so it has no value. Test IsSome first, or use TryGetValue, Match or DefaultValue.";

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

    /// <summary>The value. In a pattern, test for it first: <c>{ IsSome: true, Value: var value }</c>.</summary>
    /// <exception cref="InvalidOperationException">The option is <c>None</c>.</exception>
    public T Value
    {
        get
        {
            if (!IsSome)
            {
                ThrowNone();
            }

            return _value;
        }
    }

    internal T UncheckedValue => _value;

    /// <summary>Gives <c>None</c> its type.</summary>
    public static implicit operator Option<T>(NoneOption none) => default;

    /// <summary>Gets the value, and says whether there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = _value;
        return IsSome;
    }

    /// <summary>Gives <c>Some(value)</c> or <c>None</c>.</summary>
    public override string ToString() => IsSome ? $"Some({Display.Value(_value)})" : "None";

    JsonConverter IJsonShape.CreateConverter() => new OptionConverter<T>();

    [DoesNotReturn]
    private static void ThrowNone() => throw new InvalidOperationException(NoValue);
}
