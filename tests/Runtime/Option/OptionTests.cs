using System.Collections.Immutable;
using System.Globalization;

namespace Functional.Tests;

public class OptionTests
{
    [Fact]
    public void The_default_is_None_and_a_null_value_is_not()
    {
        Assert.Equal(None, default(Option<string>));
        Assert.NotEqual(None, Some<string?>(null));
        Assert.Null(Some<string?>(null).Value);
        Assert.True(Some("a").Map(string? (_) => null).IsSome);
        Assert.NotEqual(None, Some(0));
    }

    [Fact]
    public void Equal_options_have_equal_hashes()
    {
        Assert.True(Some("ab") == Some(string.Concat("a", "b".AsSpan())));
        Assert.True(Some(1) != Some(2));
        Assert.True(Option.None<int>() == None);
        Assert.Equal(4, new HashSet<Option<string?>> { None, None, Some<string?>(null), Some<string?>("a"), Some<string?>("a"), Some<string?>("b") }.Count);
        Assert.False(Some(1).Equals((object)1));
    }

    [Fact]
    public void Reading_None_throws_and_says_what_to_do() =>
        Assert.Contains("TryGetValue", Assert.Throws<InvalidOperationException>(() => Option.None<int>().Value).Message);

    [Fact]
    public void Property_patterns_read_the_value_only_when_it_is_there()
    {
        static string Describe(Option<int> option) => option switch
        {
            { IsSome: true, Value: > 0 } => "positive",
            { IsSome: true } => "other",
            _ => "none",
        };

        Assert.Equal(["positive", "other", "none"], new[] { Some(1), Some(0), None }.Select(Describe));
    }

    [Fact]
    public void Match_runs_one_case()
    {
        List<string> log = [];
        Some(1).Match(value => log.Add($"some {value}"), () => log.Add("none"));
        Option.None<int>().Match(value => log.Add($"some {value}"), () => log.Add("none"));

        Assert.Equal(["some 1", "none"], log);
        Assert.Equal(2, Some(1).Match(value => value + 1, () => 0));
        Assert.Equal(0, Option.None<int>().Match(value => value + 1, () => 0));
    }

    [Fact]
    public void A_query_stops_at_the_first_None()
    {
        static Option<int> Query(Option<int> first, Func<Option<int>> second) =>
            from a in first from b in second() let sum = a + b where sum > 2 select sum * 10;

        Assert.Equal(Some(30), Query(Some(1), () => Some(2)));
        Assert.Equal(None, Query(Some(1), () => Some(1)));
        Assert.Equal(None, Query(Some(1), () => None));
        Assert.Equal(None, Query(None, () => throw new InvalidOperationException()));
    }

    [Fact]
    public void Nullable_values_convert()
    {
        Assert.Equal(Some(1), ((int?)1).ToOption());
        Assert.Equal(None, ((int?)null).ToOption());
        Assert.Equal(Some("a"), Option.OfObj("a"));
        Assert.Equal(None, Option.OfObj<string>(null));
    }

    [Fact]
    public void An_option_converts_to_a_result()
    {
        Assert.Equal(Ok(1), Some(1).ToResult("missing"));
        Assert.Equal(Error("missing"), Option.None<int>().ToResult("missing"));
        Assert.Equal(Ok(1), Some(1).ToResultWith<string>(() => throw new InvalidOperationException()));
        Assert.Equal(Error("missing"), Option.None<int>().ToResultWith(() => "missing"));
    }

    [Fact]
    public void Every_kind_of_dictionary_can_be_searched()
    {
        var dictionary = new Dictionary<string, string?> { ["a"] = "x", ["null"] = null };

        Assert.Equal(Some<string?>("x"), dictionary.TryFind("a"));
        Assert.Equal(Some<string?>(null), dictionary.TryFind("null"));
        Assert.Equal(None, dictionary.ToImmutableDictionary().TryFind("b"));
        Assert.Equal(Some<string?>("x"), ((IDictionary<string, string?>)dictionary).TryFind("a"));
        Assert.Equal(None, ((IDictionary<string, string?>)dictionary).TryFind("b"));
    }

    [Fact]
    public void Parsing_gives_None_for_bad_text()
    {
        var commas = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

        Assert.Equal(Some(42), Option.Parse<int>("42"));
        Assert.Equal(Some(4), Option.Parse<int>("42".AsSpan(0, 1)));
        Assert.Equal(Some(1.5), Option.Parse<double>("1,5", commas));
        Assert.Equal(None, Option.Parse<int>("4x"));
        Assert.Equal(None, Option.Parse<int>("x".AsSpan()));
        Assert.Equal(None, Option.Parse<Guid>((string?)null));
    }

    [Fact]
    public void Many_options_become_one_and_reading_stops_at_None()
    {
        int calls = 0;

        Assert.Equal(Some<ConsList<int>>([1, 2]), new[] { Some(1), Some(2) }.Sequence());
        Assert.Equal(Some<ConsList<int>>([]), Array.Empty<Option<int>>().Sequence());
        Assert.Equal(None, Seq.InitializeInfinite(index => index).Traverse(index => ++calls < 3 ? Some(index) : None));
        Assert.Equal(3, calls);
    }
}
