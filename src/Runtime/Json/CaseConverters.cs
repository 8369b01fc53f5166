using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Json;

// None, Ok(value) and Error(error) reach the serializer unconverted through object and anonymous types.
// Without these converters each would be written as {}.

internal sealed class NoneConverter : JsonConverter<NoneOption>
{
    public override NoneOption Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? default : throw new JsonException("None must be null.");

    public override void Write(Utf8JsonWriter writer, NoneOption value, JsonSerializerOptions options) => writer.WriteNullValue();
}

internal sealed class OkConverter<T> : JsonConverter<OkResult<T>>
{
    private readonly ResultConverter<T, T> _result = new();

    public override OkResult<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _result.Read(ref reader, typeToConvert, options).TryGetValue(out T? value) ? new(value) : throw new JsonException("Expected Ok, but found Error.");

    public override void Write(Utf8JsonWriter writer, OkResult<T> value, JsonSerializerOptions options) => _result.Write(writer, value, options);
}

internal sealed class ErrorConverter<TError> : JsonConverter<ErrorResult<TError>>
{
    private readonly ResultConverter<TError, TError> _result = new();

    public override ErrorResult<TError> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _result.Read(ref reader, typeToConvert, options).TryGetError(out TError? error) ? new(error) : throw new JsonException("Expected Error, but found Ok.");

    public override void Write(Utf8JsonWriter writer, ErrorResult<TError> value, JsonSerializerOptions options) => _result.Write(writer, value, options);
}
