using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Json;

/// <summary>An array is <c>{"base1":0,"base2":0,"length2":2,"rows":[[1,2]]}</c>. The width is stored because there may be no row to show it.</summary>
internal sealed class Array2DConverter<T> : JsonConverter<Array2D<T>>
{
    private readonly JsonContent<T> _content = new();

    public override Array2D<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Expect(reader.TokenType == JsonTokenType.StartObject);
        int? base1 = null, base2 = null, length2 = null;
        List<int>? rowLengths = null;
        List<T> items = [];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string? name = reader.GetString();
            reader.Read();
            switch (name)
            {
                case "base1" when base1 is null:
                    base1 = reader.GetInt32();
                    break;
                case "base2" when base2 is null:
                    base2 = reader.GetInt32();
                    break;
                case "length2" when length2 is null:
                    length2 = reader.GetInt32();
                    break;
                case "rows" when rowLengths is null:
                    rowLengths = ReadRows(ref reader, items, options);
                    break;
                default:
                    throw new JsonException($"The property '{name}' of an Array2D is unknown or repeated.");
            }
        }

        Expect(base1 is not null && base2 is not null && length2 is not null && rowLengths is not null);
        return Assemble(base1.Value, base2.Value, length2.Value, rowLengths, items);
    }

    public override void Write(Utf8JsonWriter writer, Array2D<T> value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteNumber("base1"u8, value.Base1);
        writer.WriteNumber("base2"u8, value.Base2);
        writer.WriteNumber("length2"u8, value.Length2);
        writer.WriteStartArray("rows"u8);
        for (int row = 0; row < value.Length1; row++)
        {
            writer.WriteStartArray();
            foreach (T item in value.RowAt(row))
            {
                _content.Write(writer, item, options);
            }

            writer.WriteEndArray();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static Array2D<T> Assemble(int base1, int base2, int length2, List<int> rowLengths, List<T> items)
    {
        int odd = rowLengths.FindIndex(length => length != length2);
        if (odd >= 0)
        {
            throw new JsonException($"Row {odd} of an Array2D has {rowLengths[odd]} items, but length2 is {length2}.");
        }

        try
        {
            return Array2D.CopyOf<T>(base1, base2, rowLengths.Count, length2, CollectionsMarshal.AsSpan(items));
        }
        catch (ArgumentException impossible)
        {
            throw new JsonException(impossible.Message, impossible);
        }
    }

    private static void Expect([DoesNotReturnIf(false)] bool condition)
    {
        if (!condition)
        {
            throw new JsonException("An Array2D must be an object with base1, base2, length2 and rows, which is an array of arrays.");
        }
    }

    private List<int> ReadRows(ref Utf8JsonReader reader, List<T> items, JsonSerializerOptions options)
    {
        Expect(reader.TokenType == JsonTokenType.StartArray);
        List<int> lengths = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            Expect(reader.TokenType == JsonTokenType.StartArray);
            int before = items.Count;
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                items.Add(_content.Read(ref reader, options));
            }

            lengths.Add(items.Count - before);
        }

        return lengths;
    }
}
