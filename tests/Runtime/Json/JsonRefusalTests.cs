using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Tests;

public class JsonRefusalTests
{
    private static readonly JsonSerializerOptions[] Layouts =
    [
        new(),
        new() { WriteIndented = true },
        new() { WriteIndented = true, IndentSize = 9, NewLine = "\r\n" },
    ];

    [Fact]
    public void A_value_that_would_read_back_as_None_is_not_written()
    {
        AssertRefused(Some<string?>(null));
        AssertRefused(Some<int?>(null));
        AssertRefused(Some<Node?>(null));
        AssertRefused(Some(Option.None<int>()));
        AssertRefused(Some(Some(Option.None<int>())));
        AssertRefused(Some<object>(None));
        AssertRefused(Some(JsonElement.Parse("null")));
        AssertRefused(Some(new Blank()));
    }

    [Fact]
    public void The_default_result_is_not_written() =>
        Assert.Throws<InvalidOperationException>(() => JsonSerializer.Serialize(default(Result<int, string>)));

    [Fact]
    public void A_cycle_is_an_error_and_not_a_stack_overflow()
    {
        var node = new Node();
        node.Next = Some<ConsList<Node>>([node]);

        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(node));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("1")]
    [InlineData("{}")]
    [InlineData("""{"value":1}""")]
    [InlineData("""{"ok":"text"}""")]
    [InlineData("""{"ok":1,"error":"bad"}""")]
    [InlineData("""{"ok":1,"ok":2}""")]
    public void A_malformed_result_is_not_read(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Result<int, string>>(json));

    [Theory]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("[1,null]")]
    [InlineData("[1,")]
    public void A_malformed_list_is_not_read(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ConsList<int>>(json));

    [Theory]
    [InlineData("[[1]]")]
    [InlineData("""{"base1":0,"base2":0,"rows":[[1]]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":1}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":1,"rows":[1]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":1,"rows":null}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":2,"rows":[[1],[2,3,4]]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":-1,"rows":[]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":2000000000,"rows":[[1]]}""")]
    [InlineData("""{"base1":2147483647,"base2":0,"length2":1,"rows":[[1],[2]]}""")]
    [InlineData("""{"base1":"x","base2":0,"length2":1,"rows":[[1]]}""")]
    [InlineData("""{"base1":0.5,"base2":0,"length2":1,"rows":[[1]]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":1,"rows":[[1]],"rows":[[2]]}""")]
    [InlineData("""{"base1":0,"base2":0,"length2":1,"rows":[[1]],"other":1}""")]
    public void A_malformed_Array2D_is_not_read(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Array2D<int>>(json));

    [Theory]
    [InlineData("Age", "\"x\"", "Path: $[0].Age | LineNumber: 1")]
    [InlineData("Children", """[{}, {"Age":"x"}]""", "Path: $[0].Children | LineNumber: 1")]
    [InlineData("Score", """{"ok":"x"}""", "Path: $[0].Score | LineNumber: 1")]
    [InlineData("Grid", """{"rows":[["x"]]}""", "Path: $[0].Grid | LineNumber: 1")]
    [InlineData("Children", """[{"Score":1}]""", "exactly one property")]
    public void Bad_content_is_reported_at_its_container(string property, string json, string message)
    {
        var exception = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Person[]>($"[{{\n\"{property}\":{json}}}]"));

        Assert.Equal(($"$[0].{property}", 1), (exception.Path, exception.LineNumber));
        Assert.Contains(message, exception.Message);
        Assert.IsType<JsonException>(exception.InnerException);
    }

    private static void AssertRefused<T>(Option<T> option)
    {
        object[] places = [option, new { Deep = new { First = 1, Second = option } }, new[] { new[] { None, option } }];
        foreach (var (place, layout) in places.SelectMany(_ => Layouts, (place, layout) => (place, layout)))
        {
            Assert.Contains("would read back as None", Assert.Throws<JsonException>(() => JsonSerializer.Serialize(place, layout)).Message);
        }
    }

    public sealed record Person(Option<int> Age, ConsList<Person> Children, Result<int, string> Score, Array2D<int> Grid);

    private sealed class Node
    {
        public Option<ConsList<Node>> Next { get; set; }
    }

    [JsonConverter(typeof(BlankConverter))]
    private sealed class Blank;

    private sealed class BlankConverter : JsonConverter<Blank>
    {
        public override Blank Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new();

        public override void Write(Utf8JsonWriter writer, Blank value, JsonSerializerOptions options) => writer.WriteNullValue();
    }
}
