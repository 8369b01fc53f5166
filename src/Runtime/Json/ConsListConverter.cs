using System.Text.Json;
using System.Text.Json.Serialization;
using Functional.CompilerServices;

namespace Functional.Json;

/// <summary>A list is an array.</summary>
internal sealed class ConsListConverter<T> : JsonConverter<ConsList<T>>
{
    private readonly JsonContent<T> _content = new();

    public override ConsList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException($"A ConsList must be an array, but found {reader.TokenType}.");
        }

        ConsListBuilder<T> list = default;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            list.Add(_content.Read(ref reader, options));
        }

        return list.ToConsList();
    }

    public override void Write(Utf8JsonWriter writer, ConsList<T> value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (T item in value)
        {
            _content.Write(writer, item, options);
        }

        writer.WriteEndArray();
    }
}
