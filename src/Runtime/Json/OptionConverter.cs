using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Functional.Json;

/// <summary>An option is its value or <c>null</c>. A value that would read back as <c>None</c> is refused.</summary>
internal sealed class OptionConverter<T> : JsonConverter<Option<T>>
{
    private readonly JsonContent<T> _content = new();

    public override Option<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? default : new(_content.Read(ref reader, options));

    public override void Write(Utf8JsonWriter writer, Option<T> value, JsonSerializerOptions options)
    {
        if (!value.TryGetValue(out T? content))
        {
            writer.WriteNullValue();
            return;
        }

        long start = writer.BytesCommitted + writer.BytesPending;
        _content.Write(writer, content, options);
        if (CouldBeNull(writer, start) && IsWrittenAsNull(content, _content.Info(options)))
        {
            throw new JsonException(
                $"{value} cannot be stored: its JSON is null, which would read back as None. Flatten the option, or wrap its value in a record.");
        }
    }

    // A writer does not show what it has written, but its length rules out all except the shortest values.
    private static bool CouldBeNull(Utf8JsonWriter writer, long start)
    {
        long indent = writer.Options.Indented ? (long)writer.CurrentDepth * writer.Options.IndentSize : 0;
        return writer.BytesCommitted + writer.BytesPending - start <= ",\r\nnull".Length + indent;
    }

    private static bool IsWrittenAsNull(T content, JsonTypeInfo<T> info) =>
        (content is null || (info.Kind == JsonTypeInfoKind.None && !JsonScalars.Contains(info.Converter)))
        && JsonSerializer.SerializeToElement(content, info).ValueKind == JsonValueKind.Null;
}
