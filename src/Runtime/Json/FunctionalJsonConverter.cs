using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Json;

/// <summary>Converts this library's types to and from JSON. They name it themselves, so it needs no registering.</summary>
/// <remarks>It is public because a source-generated <see cref="JsonSerializerContext"/> constructs it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FunctionalJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonShape).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) => For(typeToConvert);

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs, and each of these types is constructed by its own converter.")]
    internal static JsonConverter? For(Type type) =>
        typeof(IJsonShape).IsAssignableFrom(type) ? ((IJsonShape)RuntimeHelpers.GetUninitializedObject(type)).CreateConverter() : null;
}
