using System.Text.Json;
using System.Text.Json.Serialization;
using static Functional.Prelude;

namespace Functional.Json;

/// <summary>A result is <c>{"ok":value}</c> or <c>{"error":error}</c>, whatever the naming policy.</summary>
internal sealed class ResultConverter<T, TError> : JsonConverter<Result<T, TError>>
{
    private readonly JsonContent<T> _value = new();
    private readonly JsonContent<TError> _error = new();

    public override Result<T, TError> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject || !reader.Read() || reader.TokenType != JsonTokenType.PropertyName)
        {
            throw WrongShape();
        }

        Result<T, TError> result =
            reader.ValueTextEquals("ok"u8) && reader.Read() ? Ok(_value.Read(ref reader, options))
            : reader.ValueTextEquals("error"u8) && reader.Read() ? Error<T, TError>(_error.Read(ref reader, options))
            : throw WrongShape();
        return reader.Read() && reader.TokenType == JsonTokenType.EndObject ? result : throw WrongShape();
    }

    public override void Write(Utf8JsonWriter writer, Result<T, TError> value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        if (value.IsOk)
        {
            writer.WritePropertyName("ok"u8);
            _value.Write(writer, value.Value, options);
        }
        else
        {
            writer.WritePropertyName("error"u8);
            _error.Write(writer, value.Error, options);
        }

        writer.WriteEndObject();
    }

    private static JsonException WrongShape() => new("""A Result must be an object with exactly one property, "ok" or "error".""");
}
