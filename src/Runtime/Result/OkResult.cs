using System.ComponentModel;
using System.Text.Json.Serialization;
using Functional.Json;

namespace Functional;

/// <summary>The type of <c>Ok(value)</c>, which converts to a <see cref="Result{T, TError}"/> with any error type.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly record struct OkResult<T> : IJsonShape
{
    internal OkResult(T value) => Value = value;

    internal T Value { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Ok({Display.Value(Value)})";

    JsonConverter IJsonShape.CreateConverter() => new OkConverter<T>();
}
