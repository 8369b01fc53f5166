using CsCheck;
using Functional.Enumerators;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class OrderAndEqualityTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly Seq<ArrayEnumerator<string?>, string?> Words = new[] { "b", null, "a", "B", null }.ToSeq();

    [Fact]
    public void Strings_order_ordinally_with_null_first()
    {
        Assert.Equal([null, null, "B", "a", "b"], Words.Sort());
        Assert.Equal(["b", "a", "B", null, null], Words.SortByDescending(word => word));
        Assert.Equal((null, "b"), (Words.Min(), Words.Max()));
        Assert.Equal("B", Words.MinBy(word => word ?? "z"));
    }

    [Fact]
    public void Strings_inside_tuples_order_ordinally()
    {
        Assert.Equal([null, null, "B", "a", "b"], Words.SortBy(word => (1, (word, 2))));
        Assert.Equal("b", Words.MaxBy(word => word is null ? null : Tuple.Create(word)));
    }

    [Fact]
    public void Strings_held_as_objects_order_ordinally()
    {
        Assert.Equal([null, null, "B", "a", "b"], Words.SortBy(word => (object?)word));
        Assert.Equal([null, null, "B", "a", "b"], Words.SortBy(word => (1, (IComparable?)word)));
        Assert.Equal("b", Words.MaxBy(word => (IComparable?)word));
        Assert.True(Some<object>("B").CompareTo(Some<object>("a")) < 0);
    }

    [Fact]
    public void A_part_beside_a_string_needs_only_the_generic_IComparable()
    {
        (string, Rank?, string)[] ranks = [("x", new(2), "A"), ("x", new Honour(1), "a"), ("x", new(1), "B"), ("x", null, "c")];
        Assert.Equal(["c", "B", "a", "A"], ranks.ToSeq().Sort().Map(row => row.Item3));
        Assert.Equal(3, Seq.Range(1, 3).MaxBy(number => ("x", new Size(number))));
        Assert.Throws<ArgumentException>(() => Seq.Range(1, 2).MaxBy(_ => ("x", new object())));
    }

    [Fact]
    public void Comparers_replace_the_defaults()
    {
        Assert.Equal([null, null, "a", "b", "B"], Words.Sort(IgnoreCase));
        Assert.Equal(["b", "B", "a", null, null], Words.SortDescending(IgnoreCase));
        Assert.Equal(("a", "b"), (Words.Filter(word => word is not null).Min(IgnoreCase), Words.Max(IgnoreCase)));
        Assert.Equal(["b", null, "a"], Words.Distinct(IgnoreCase));
        Assert.Equal([null, "a"], Words.Except(["B"], IgnoreCase));
        Assert.Equal([("b", 2), (null, 2), ("a", 1)], Words.CountBy(word => word, IgnoreCase));
        Assert.True(Words.Contains("A", IgnoreCase));
        Assert.Equal(3, Words.ToHashSet(IgnoreCase).Count);
    }

    [Fact]
    public void Null_is_an_ordinary_item_and_key()
    {
        Assert.Equal("""[("b", ["b"]), (null, [null, null]), ("a", ["a"]), ("B", ["B"])]""", Outcome.Show(Words.GroupBy(word => word)));
        Assert.Equal(Some<string?>(null), Words.TryLast());
        Assert.True(Words.Contains(null));
    }

    [Fact]
    public void Sorts_are_stable_on_long_inputs() => Gen.Int[0, 5].Array[0, 300].Check(keys =>
    {
        var items = keys.ToSeq().Indexed();
        var ascending = keys.Index().OrderBy(x => (x.Item, x.Index));
        Assert.Equal(ascending, items.SortBy(x => x.Item));
        Assert.Equal(ascending, items.SortWith((x, y) => x.Item - y.Item));
        Assert.Equal(keys.Index().OrderBy(x => (-x.Item, x.Index)), items.SortByDescending(x => x.Item));
    });

    [Fact]
    public void SetEquals_ignores_order_and_repeats() => Gen.Select(Gen.Int[0, 3].Array[0, 6], Gen.Int[0, 3].Array[0, 6]).Check(test =>
    {
        var (left, right) = test;
        bool expected = left.Distinct().Order().SequenceEqual(right.Distinct().Order());
        Assert.Equal(expected, left.ToSeq().SetEquals(right));
        Assert.Equal(expected, left.ToSeq().SetEquals(right.Select(x => x + 10), (x, y) => x + 10 == y));
    });

    [Fact]
    public void SetEquals_uses_its_own_comparer_and_not_that_of_a_set()
    {
        Assert.True(Words.SetEquals(["A", "B", null], IgnoreCase));
        Assert.False(Seq.Singleton("a").SetEquals(new HashSet<string>(["A"], IgnoreCase)));
    }

    private readonly record struct Size(int Value) : IComparable<int>, IComparable<Size>
    {
        public int CompareTo(int other) => Value.CompareTo(other);

        int IComparable<Size>.CompareTo(Size other) => CompareTo(other.Value);
    }

    private record Rank(int Value) : IComparable<Rank>
    {
        public int CompareTo(Rank? other) => Value.CompareTo(other!.Value);
    }

    private sealed record Honour(int Value) : Rank(Value);
}
