using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Functional.Json;

/// <summary>Reads and writes what a container holds, under the caller's options.</summary>
internal sealed class JsonContent<T>
{
    // Found at first use, because a type may contain a container of itself.
    private JsonTypeInfo<T>? _info;

    public JsonTypeInfo<T> Info(JsonSerializerOptions options) =>
        _info is { } info && info.Options == options ? info : _info = Resolve(options);

    public T Read(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        JsonException failure;
        try
        {
            return JsonSerializer.Deserialize(ref reader, Info(options))!;
        }
        catch (JsonException exception) when (exception.GetType() == typeof(JsonException))
        {
            failure = exception;
        }

        // Its path and line count from the content. The serializer puts the document's into an exception that has none,
        // and words the message if that is null. Thrown inside the catch, each level of nesting would add to the stack.
        throw new JsonException(failure.Message.Contains(" Path: $", StringComparison.Ordinal) ? null : failure.Message, failure);
    }

    public void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => JsonSerializer.Serialize(writer, value, Info(options));

    private static JsonTypeInfo<T> Resolve(JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? known))
        {
            return (JsonTypeInfo<T>)known;
        }

        // A source-generated context does not look inside a type that has a converter.
        JsonConverter converter = options.Converters.FirstOrDefault(candidate => candidate.CanConvert(typeof(T)))
            ?? FunctionalJsonConverter.For(typeof(T))
            ?? JsonScalars.For<T>()
            ?? throw new NotSupportedException(
                $"There is no JSON metadata for '{typeof(T)}', which an Option, Result, ConsList or Array2D holds. "
                + "Add a [JsonSerializable] attribute for it to your JsonSerializerContext.");
        if (converter is JsonConverterFactory factory)
        {
            converter = factory.CreateConverter(typeof(T), options)!;
        }

        return JsonMetadataServices.CreateValueInfo<T>(options, converter);
    }
}
