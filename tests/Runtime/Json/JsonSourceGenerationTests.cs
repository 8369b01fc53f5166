using System.Text.Json;
using System.Text.Json.Serialization;

namespace Functional.Tests;

public partial class JsonSourceGenerationTests
{
    [Fact]
    public void A_generated_context_needs_only_the_users_own_types()
    {
        var order = new Order(Some(7), None, [[Some(1.5m)]], Ok(new Buyer("Ann")), Array2D.Create(1, 1, true));
        const string json = """
            {"Id":7,"Note":null,"Prices":[[1.5]],"Buyer":{"ok":{"Name":"Ann"}},"Seats":{"base1":0,"base2":0,"length2":1,"rows":[[true]]}}
            """;

        Assert.Equal(json, JsonSerializer.Serialize(order, Complete.Default.Order));
        Assert.Equal(order, JsonSerializer.Deserialize(json, Complete.Default.Order));
    }

    [Fact]
    public void Its_settings_apply_to_contents_that_it_does_not_list()
    {
        Assert.Equal(Some(7), JsonSerializer.Deserialize("\"7\"", Configured.Default.OptionInt32));
        Assert.Equal("\"Friday\"", JsonSerializer.Serialize(Some(DayOfWeek.Friday), Configured.Default.OptionDayOfWeek));
    }

    [Fact]
    public void A_type_that_it_does_not_list_is_named()
    {
        var failure = Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(Some(new Buyer("Ann")), Configured.Default.OptionBuyer));

        Assert.Contains(nameof(Buyer), failure.Message);
        Assert.Contains("[JsonSerializable]", failure.Message);
    }

    internal sealed record Buyer(string Name);

    internal sealed record Order(Option<int> Id, Option<string> Note, ConsList<ConsList<Option<decimal>>> Prices, Result<Buyer, Guid> Buyer, Array2D<bool> Seats);

    [JsonSerializable(typeof(Order))]
    [JsonSerializable(typeof(Buyer))]
    internal sealed partial class Complete : JsonSerializerContext;

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web, Converters = [typeof(JsonStringEnumConverter<DayOfWeek>)])]
    [JsonSerializable(typeof(Option<int>))]
    [JsonSerializable(typeof(Option<DayOfWeek>))]
    [JsonSerializable(typeof(Option<Buyer>))]
    internal sealed partial class Configured : JsonSerializerContext;
}
