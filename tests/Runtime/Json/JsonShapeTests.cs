using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Tests;

/// <summary>People store these shapes, so a change here breaks their data.</summary>
public class JsonShapeTests
{
    private static readonly JsonSerializerOptions Shouting = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper };
    private static readonly JsonSerializerOptions Preserving = new() { ReferenceHandler = ReferenceHandler.Preserve };

    [Fact]
    public void An_option_is_its_value_or_null()
    {
        Pin(Some(7), "7");
        Pin(Some("null"), "\"null\"");
        Pin(Option.None<int>(), "null");
        Pin(Option.None<string>(), "null");
        Pin(Some(Some(true)), "true");
        Pin(Option.None<Option<int>>(), "null");
        Pin(Some<ConsList<int>>([]), "[]");
    }

    [Fact]
    public void A_result_is_an_object_with_one_property()
    {
        Pin(Ok<int, string>(1), """{"ok":1}""");
        Pin(Error<int, string>("bad"), """{"error":"bad"}""");
        Pin(Ok<string?, string>(null), """{"ok":null}""");
        Pin(Ok<Option<int>, string>(None), """{"ok":null}""");
        Pin(Ok<Result<int, int>, int>(Error(2)), """{"ok":{"error":2}}""");
    }

    [Fact]
    public void A_list_is_an_array()
    {
        Pin<ConsList<int>>([], "[]");
        Pin<ConsList<string?>>(["a", null], """["a",null]""");
        Pin<ConsList<ConsList<Option<int>>>>([[Some(1), None], []], "[[1,null],[]]");
        Pin<ConsList<byte>>([1, 2], "[1,2]");
    }

    [Fact]
    public void An_Array2D_keeps_its_bases_and_its_width()
    {
        Pin(Array2D.InitializeBased(1, -1, 2, 2, (i, j) => (i * 10) + j), """{"base1":1,"base2":-1,"length2":2,"rows":[[9,10],[19,20]]}""");
        Pin(Array2D.ZeroCreate<int>(0, 3), """{"base1":0,"base2":0,"length2":3,"rows":[]}""");
        Pin(Array2D.ZeroCreate<int>(2, 0), """{"base1":0,"base2":0,"length2":0,"rows":[[],[]]}""");
        Pin<Array2D<int>?>(null, "null");
        Assert.Equal(Array2D.Create(1, 1, 5), JsonSerializer.Deserialize<Array2D<int>>("""{"rows":[[5]],"length2":1,"base2":0,"base1":0}"""));
    }

    [Fact]
    public void Cases_without_a_type_have_the_same_shapes()
    {
        Pin(None, "null");
        Pin(Ok(1), """{"ok":1}""");
        Pin(Error("bad"), """{"error":"bad"}""");
        Assert.Equal("""[null,{"ok":1}]""", JsonSerializer.Serialize(new object[] { None, Ok(1) }));
    }

    [Fact]
    public void A_missing_property_is_None_or_empty() => Assert.Equal(new Tree(None, []), JsonSerializer.Deserialize<Tree>("{}"));

    [Fact]
    public void A_type_can_contain_itself() =>
        Pin(new Tree(Some(1), [new(None, [])]), """{"Label":1,"Children":[{"Label":null,"Children":[]}]}""");

    [Fact]
    public void Options_reach_the_contents_but_do_not_rename_the_shapes()
    {
        Assert.Equal("""{"ok":{"LABEL":1,"CHILDREN":[]}}""", JsonSerializer.Serialize(Ok<Tree, int>(new(Some(1), [])), Shouting));
        Assert.Equal(new Tree(Some(1), []), JsonSerializer.Deserialize<Tree>("""{"label":"1"}""", JsonSerializerOptions.Web));
    }

    [Fact]
    public void Contents_survive_when_references_are_preserved()
    {
        Tree leaf = new(Some(1), []);
        Tree tree = new(None, [leaf, leaf, new(Some(2), [leaf])]);

        Assert.Equal(tree, JsonSerializer.Deserialize<Tree>(JsonSerializer.Serialize(tree, Preserving), Preserving));
    }

    [Fact]
    public void None_can_be_left_out() => Assert.Equal("{}", JsonSerializer.Serialize(new Sparse(None)));

    [Fact]
    public async Task A_long_list_crosses_a_stream()
    {
        var list = ConsList.Initialize(20_000, index => Ok<int, string>(index));
        using var stream = new MemoryStream();
        await JsonSerializer.SerializeAsync(stream, list);
        stream.Position = 0;

        Assert.True(list == await JsonSerializer.DeserializeAsync<ConsList<Result<int, string>>>(stream));
    }

    private static void Pin<T>(T value, string json)
    {
        Assert.Equal(json, JsonSerializer.Serialize(value));
        Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
    }

    private sealed record Tree(Option<int> Label, ConsList<Tree> Children);

    private sealed record Sparse([property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] Option<int> Id);
}
