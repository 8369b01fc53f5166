using Functional.Enumerators;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

/// <summary>System.Linq is imported here, and has methods of the same names. Each check tells ours by its type or its exception.</summary>
public class BindingTests
{
    private static readonly Seq<RangeEnumerator, int> Numbers = Seq.Range(1, 3);
    private static readonly Seq<ArrayEnumerator<long>, long> Nothing = Seq.Empty<long>();

    [Fact]
    public void Stages_stay_ours_when_an_argument_needs_a_conversion()
    {
        const byte two = 2;
        List<int> list = [4];
        var objects = new object[] { 1 }.ToSeq();

        AssertSeq([1, 2], Numbers.Take(two));
        AssertSeq([3], Numbers.Skip(two));
        AssertSeq([1, 2, 3, 4], Numbers.Append(list));
        AssertSeq([1, 2, 3, 4], Numbers.Append([4]));
        AssertSeq([1, "a"], objects.Append(new[] { "a" }));
        AssertSeq([1, "a"], objects.Append(Seq.Singleton("a")));
        AssertSeq([(1, 4)], Numbers.Zip(list));
        AssertSeq([(1, 'a')], Numbers.Zip("a"));
        AssertSeq([1, 2, 3], Numbers.Except(list));
        AssertSeq([3, 2, 1], Numbers.Reverse());
        AssertSeq([1], objects.Cast<int>());
        AssertSeq([1, 2], Numbers.DistinctBy(int.IsOddInteger));
        AssertSeq([(0, 3)], Numbers.CountBy(_ => 0));
        AssertSeq([4, 4, 4], Numbers.SelectMany(_ => list));
        AssertSeq([4], new[] { list }.ToSeq().Concat());
        AssertSeq([4], new[] { new[] { 4 } }.ToSeq().Concat());
    }

    [Fact]
    public void A_sequence_of_lists_stays_lazy()
    {
        var lists = Seq.InitializeInfinite(length => ConsList.Replicate(length, length));

        AssertSeq([1, 2, 2, 3], lists.Concat().Take(4));
        AssertSeq(["12", "2"], lists.Take(3).Transpose().Map(column => string.Concat(column)));
    }

    [Fact]
    public void Sinks_stay_ours()
    {
        Assert.Throws<ArgumentException>(() => Nothing.Min());
        Assert.Throws<ArgumentException>(() => Nothing.Max(Comparer<long>.Default));
        Assert.Throws<ArgumentException>(() => Nothing.MinBy(x => x));
        Assert.Throws<ArgumentException>(() => Nothing.Last());
        Assert.Throws<ArgumentException>(() => Nothing.Average());
        Assert.Throws<ArgumentException>(() => Seq.Empty<int>().Average());
        Assert.Throws<ArgumentException>(() => Seq.Empty<float>().Average());

        // LINQ's would box the sequence.
        Allocation.AssertNone(() => (Nothing.Contains(1), Nothing.Sum(), Seq.Empty<decimal>().Sum()));
    }

    [Fact]
    public void Query_syntax_builds_a_Seq()
    {
        int[] tens = [10, 20];
        AssertSeq([11, 21, 33, 63], from x in Numbers where x != 2 from y in tens let product = x * y select product + x);
        AssertSeq([1, 2, 4], from x in Numbers.Take(2) from y in Seq.Range(1, x) select x * y);
        AssertSeq(["1a", "1b"], from x in Numbers.Take(1) from letter in "ab" select $"{x}{letter}");
        AssertSeq([(1, 4), (0, 2)], from x in Numbers group x by x % 2 into g select (g.Key, g.Items.Sum()));
    }

    private static void AssertSeq<TEnumerator, T>(IEnumerable<T> expected, Seq<TEnumerator, T> actual)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => Assert.Equal(expected, actual);
}
