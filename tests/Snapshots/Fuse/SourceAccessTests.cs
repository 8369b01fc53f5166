namespace Functional.Snapshots.Fuse;

/// <summary>Which of a source's members is used to read it, where they differ or throw.</summary>
public sealed class SourceAccessTests
{
    [Theory]
    [InlineData("yield return \"plain\";", "plain", "FUN040 OfType")]
    [InlineData("return GetEnumerator();", "generic")]
    public void OfType_reads_the_interface_that_is_not_generic(string body, string expected, params string[] notes)
    {
        var program = Fused.Method("return new Bag().OfType<string>().Single();", types: $$"""
            sealed class Bag : IEnumerable<object>
            {
                public IEnumerator<object> GetEnumerator() { yield return "generic"; }
                IEnumerator IEnumerable.GetEnumerator() { {{body}} }
            }
            """);

        Assert.Equal(notes, program.Run().Underlined);
        Assert.Equal(expected, Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public void A_source_that_LINQ_reads_by_index_runs_the_pipeline_as_written()
    {
        var outcome = Fused.Wholly(Fused.Program("""
            public static object? Run() => (Third([1, 2, 3]), Third(new[] { 1, 2, 3 }.Select(x => Note(-x))), Third("abc".Select(c => (int)c).ToHashSet()));

            [Fuse]
            private static int Third(IEnumerable<int> items) => items.Select(x => Note(x)).Skip(2).Sum();
            """));

        Assert.Equal(new Outcome("(3, -3, 99)", "3 -3 -3 97 98 99"), outcome);
    }

    [Fact]
    public void A_list_that_Concat_returns_is_not_enumerated_for_its_single_item()
    {
        var outcome = Outcome.SameWithAndWithout(Fused.Method("return xs.Take(n - 3).Concat(Watched()).Single();", "static IEnumerable<int> Watched() => new Watched { 7 };", """
            sealed class Watched : System.Collections.ObjectModel.Collection<int>, IEnumerable<int>
            {
                IEnumerator<int> IEnumerable<int>.GetEnumerator() => throw new InvalidOperationException();
            }
            """));

        Assert.Equal("7", outcome.Result);
    }

    [Fact]
    public void A_default_ImmutableArray_throws_when_LINQ_counts_it() => Assert.Equal(
        new Outcome("throws InvalidOperationException", ""),
        Outcome.SameWithAndWithout(Fused.Method("return default(ImmutableArray<int>).Prepend(n).Select(x => Note(x)).ToList();")));

    [Fact]
    public void A_default_ImmutableArray_is_not_opened_if_all_that_is_taken_is_skipped() =>
        Assert.Equal("0", Outcome.SameWithAndWithout(Fused.Method("return default(ImmutableArray<int>).Take(n).Skip(n).Sum(x => x);")).Result);

    [Fact]
    public void A_struct_enumerator_that_may_not_be_used_is_read_through_the_interface() => Assert.Equal("6", Fused.Wholly(Fused.Method(
        "return new Bag().Sum(x => x * n);",
        types: """
        sealed class Bag : IEnumerable<int>
        {
            [Obsolete("No.", error: true)] public List<int>.Enumerator GetEnumerator() => new List<int> { 2 }.GetEnumerator();
            [Obsolete] IEnumerator<int> IEnumerable<int>.GetEnumerator() => GetEnumerator();
            [Obsolete] IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
        }
        """)).Result);

    [Fact]
    public void A_collection_whose_interface_enumerates_something_else_is_read_through_it()
    {
        var outcome = Fused.Wholly(Fused.Method("return new TwoFaced().Sum(x => x);", types: """
            sealed class TwoFaced : IEnumerable<int>
            {
                public List<int>.Enumerator GetEnumerator() => new List<int> { 1 }.GetEnumerator();
                IEnumerator<int> IEnumerable<int>.GetEnumerator() => new List<int> { 2 }.GetEnumerator();
                IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
            }
            """));

        Assert.Equal("2", outcome.Result);
    }
}
