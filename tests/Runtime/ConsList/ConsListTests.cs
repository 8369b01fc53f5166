using System.Numerics;

namespace Functional.Tests;

public class ConsListTests
{
    private static readonly ConsList<int> Small = [1, 2, 3];

    [Fact]
    public void The_default_is_the_empty_list()
    {
        Assert.True(default(ConsList<int>) is []);
        Assert.True(Small.Drop(3) == default);
        Assert.Equal(default(ConsList<int>).GetHashCode(), Small.Drop(3).GetHashCode());
    }

    [Fact]
    public void List_patterns_and_ranges_take_it_apart()
    {
        Assert.True(Small is [1, .. var tail] && tail.Equals([2, 3]));
        Assert.True(Small is [.. var front, 3] && front.Equals([1, 2]));
        Assert.True(Small is [_, .. [2], _] and not [_, _]);
        Assert.Equal(3, Small[^1]);
        Assert.Equal<int>([0, 1, 2, 3, 4], (ConsList<int>)[0, .. Small, 4]);
    }

    [Fact]
    public void A_bad_argument_is_named_with_its_value()
    {
        Assert.Equal(3, Assert.Throws<ArgumentOutOfRangeException>("index", () => Small[3]).ActualValue);
        Assert.Equal(-1, Assert.Throws<ArgumentOutOfRangeException>("start", () => Small.Slice(-1, 1)).ActualValue);
        Assert.Equal(3, Assert.Throws<ArgumentOutOfRangeException>("length", () => Small.Slice(1, 3)).ActualValue);
        Assert.Contains("-7", Assert.Throws<ArgumentException>("count", () => Small.RemoveManyAt(0, -7)).Message);
        Assert.Contains("2147483647", Assert.Throws<ArgumentException>("index", () => Small.RemoveManyAt(2, int.MaxValue)).Message);
        Assert.Contains("has 2", Assert.Throws<ArgumentException>("third", () => Small.Zip3(Small, Small.Tail)).Message);
    }

    [Fact]
    public void Take_and_Skip_point_to_their_lenient_forms()
    {
        Assert.Contains("Truncate", Assert.Throws<InvalidOperationException>(() => Small.Take(4)).Message);
        Assert.Contains("Drop", Assert.Throws<ArgumentOutOfRangeException>(() => Small.Skip(4)).Message);
        Assert.True(Small.Drop(4).IsEmpty && Small.Drop(-1) == Small);
    }

    [Fact]
    public void Lists_of_different_lengths_are_refused_before_anything_runs() =>
        Assert.Throws<ArgumentException>(() => Small.Iterate2((_, _) => Assert.Fail("The action ran."), Small.Tail));

    [Fact]
    public void Our_functions_win_over_LINQs()
    {
        ConsList<int>[] results =
        [
            Small.Reverse(), Small.Where(x => x > 1), Small.Take(1), Small.Skip(1), Small.TakeWhile(x => x < 2), Small.SkipWhile(x => x < 2),
            Small.Distinct(), Small.DistinctBy(x => x % 2), Small.Except([1]), Small.Append([4]), Small.Zip(Small).Unzip().First,
            Small.GroupBy(x => x % 2).Head.Items, Small.CountBy(x => x % 2).Unzip().Second,
        ];

        Assert.Equal([3, 2, 1, 2, 1, 2, 3, 2, 2, 4, 3, 2, 2], results.Select(list => list.Length));
        Assert.Throws<ArgumentException>(() => ConsList.Empty<int>().Average());
        Assert.Throws<ArgumentException>(() => ConsList.Empty<double>().Average());
        Assert.Throws<ArgumentException>(() => ConsList.Empty<string>().Max());
        Assert.Throws<ArgumentException>(() => ConsList.Empty<int>().Last());
        Assert.Equal(16_777_216f, ConsList.Create(16_777_216f, 1f, 1f).Sum());
    }

    [Fact]
    public void Sums_work_on_any_number()
    {
        Assert.Equal(new BigInteger(long.MaxValue) * 6, Small.SumBy(x => new BigInteger(long.MaxValue) * x));
        Assert.Equal(0.2m, Small.AverageBy(x => x / 10m));
        Assert.Equal([1.5, 1.5, 1.5, 1.5], [Small.Take(2).Average(), ConsList.Create(1L, 2L).Average(), Small.Take(2).AverageBy(x => x), Small.Take(2).AverageBy(x => (long)x)]);
    }

    [Fact]
    public void Strings_order_ordinally_inside_our_types_too()
    {
        ConsList<string> words = ["a", "B"];

        Assert.Equal<string>(["B", "a"], words.Sort());
        Assert.Equal<string>(["a", "B"], words.Sort(StringComparer.OrdinalIgnoreCase));
        Assert.Equal(Some("B"), words.Map(Some).Min());
        Assert.Equal(Ok("B"), words.Map(Ok<string, int>).Min());
        Assert.Equal("B", words.MinBy(word => (string.Empty, ConsList.Singleton(word))));
    }

    [Fact]
    public void Null_is_an_ordinary_item_and_key()
    {
        ConsList<string?> items = [null, "a", null];

        Assert.Equal<(string?, int)>([(null, 2), ("a", 1)], items.CountBy(item => item));
        Assert.Equal<string?>([null, "a"], items.Distinct());
        Assert.Equal(Some<string?>(null), items.TryHead());
    }

    [Fact]
    public void Nothing_recurses_on_a_million_items()
    {
        var million = Seq.Range(0, 1_000_000).ToConsList();
        var copy = million.Map(x => x);

        Assert.True(million.Equals(copy) && million != copy.UpdateAt(999_999, -1));
        Assert.Equal(million.GetHashCode(), copy.GetHashCode());
        Assert.Equal(0, million.CompareTo(copy));
        Assert.EndsWith("98, 99, ...]", million.ToString());
        Assert.True(million == million.FoldBack(Cons, ConsList.Empty<int>()));
        Assert.Equal(2_000_000, million.Append(copy).Length);
    }

    [Fact]
    public void A_front_part_does_not_keep_the_rest_alive()
    {
        var (front, rest) = TakeFront();
        GC.Collect();

        Assert.False(rest.IsAlive);
        Assert.Equal(1, front.Length);

        static (ConsList<object>, WeakReference) TakeFront()
        {
            ConsList<object> list = [new(), new()];
            return (list.Truncate(1), new WeakReference(list[1]));
        }
    }

    [Fact]
    public void Any_sequence_converts()
    {
        object[] covariant = new[] { "a" };

        Assert.Equal<object>(["a"], covariant.ToConsList());
        Assert.Equal<char>(['a', 'b'], "ab".ToConsList());
        Assert.Equal(Small, Small.AsEnumerable().ToConsList());
        Assert.Throws<ArgumentNullException>("source", () => ((IEnumerable<int>)null!).ToConsList());
    }
}
