using System.Text.Json.Serialization;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace Functional.Json;

/// <summary>The framework's converters for numbers, text, dates and the like.</summary>
internal static class JsonScalars
{
    private static readonly JsonConverter[] Converters =
    [
        BooleanConverter, CharConverter, StringConverter, GuidConverter, UriConverter, VersionConverter, ByteArrayConverter,
        ByteConverter, SByteConverter, Int16Converter, UInt16Converter, Int32Converter, UInt32Converter,
        Int64Converter, UInt64Converter, Int128Converter, UInt128Converter,
        HalfConverter, SingleConverter, DoubleConverter, DecimalConverter,
        DateTimeConverter, DateTimeOffsetConverter, DateOnlyConverter, TimeOnlyConverter, TimeSpanConverter,
    ];

    public static JsonConverter? For<T>() => Array.Find(Converters, converter => converter is JsonConverter<T>);

    public static bool Contains(JsonConverter converter) => Array.IndexOf(Converters, converter) >= 0;
}
