using System.ComponentModel;
using System.Text.Json.Serialization;
using Functional.Json;

namespace Functional;

/// <summary>The type of <see cref="Prelude.None"/>, which converts to any <see cref="Option{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly record struct NoneOption : IJsonShape
{
    /// <inheritdoc/>
    public override string ToString() => "None";

    JsonConverter IJsonShape.CreateConverter() => new NoneConverter();
}
