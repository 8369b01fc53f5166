using System.ComponentModel;
using System.Text.Json.Serialization;
using Functional.Json;

namespace Functional;

/// <summary>The type of <c>Error(error)</c>, which converts to a <see cref="Result{T, TError}"/> with any value type.</summary>
/// <typeparam name="TError">The type of the error.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly record struct ErrorResult<TError> : IJsonShape
{
    internal ErrorResult(TError error) => Error = error;

    internal TError Error { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Error({Display.Value(Error)})";

    JsonConverter IJsonShape.CreateConverter() => new ErrorConverter<TError>();
}
