using System.Collections.Immutable;
using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class SourceTests
{
    [Fact]
    public void Every_direct_source_agrees_with_its_items() => Gen.Int[-3, 40].Select(Gen.Int[0, 40]).Check(test =>
    {
        var (start, count) = test;
        int[] items = [.. Enumerable.Range(start, count)];
        AssertReads(items, items.ToSeq());
        AssertReads(items, items.ToList().ToSeq());
        AssertReads(items, items.ToImmutableArray().ToSeq());
        AssertReads(items, items.ToList().AsEnumerable().ToSeq());
        AssertReads(items, new ReadOnlyMemory<int>([0, .. items, 0], 1, count).ToSeq());
        AssertReads(items, Seq.Range(start, count));
        AssertReads(items, Seq.Initialize(count, index => start + index));
        AssertReads([.. items.Select(_ => start)], Seq.Replicate(count, start));
        AssertReads([.. items.Select(x => (char)x)], string.Concat(items.Select(x => (char)x)).ToSeq());
    });

    [Fact]
    public void Range_reaches_the_ends_of_int()
    {
        Assert.Equal([int.MaxValue - 1, int.MaxValue], Seq.Range(int.MaxValue - 1, 2));
        Assert.Equal(int.MaxValue, Seq.Range(int.MaxValue - 99, 100).ToArray()[^1]);
        Assert.Equal(int.MaxValue, Seq.Range(int.MinValue, int.MaxValue).Length());
        Assert.Equal(int.MaxValue, Seq.Range(1, int.MaxValue).Item(int.MaxValue - 1));
        Assert.Equal("count", Assert.Throws<ArgumentOutOfRangeException>(() => Seq.Range(int.MaxValue, 2)).ParamName);
        Assert.Equal("count", Assert.Throws<ArgumentOutOfRangeException>(() => Seq.Range(0, -1)).ParamName);
    }

    [Fact]
    public void InitializeInfinite_throws_when_its_indices_run_out()
    {
        var indices = Seq.InitializeInfinite(index => index);
        Assert.Equal(int.MaxValue, indices.Item(int.MaxValue));
        Assert.Throws<InvalidOperationException>(() => indices.Skip(int.MaxValue).Item(1));
        Assert.Throws<InvalidOperationException>(() => indices.Length());
    }

    [Fact]
    public void Covariant_arrays_can_be_read()
    {
        object[] items = new[] { "a", "b" };
        AssertReads(["a", "b"], items.ToSeq());
        AssertReads(["a", "b"], items.AsEnumerable().ToSeq());
        Assert.IsType<object[]>(items.ToSeq().ToArray());
        Assert.Equal(items, Seq.Singleton(0).Collect(_ => items).ToArray());
    }

    [Fact]
    public void A_list_changed_while_it_is_read_throws()
    {
        List<int> list = [1, 2, 3];
        int Change(int x) => list[0] = x;

        Assert.Throws<InvalidOperationException>(() => list.ToSeq().Map(Change).Sum());
        Assert.Throws<InvalidOperationException>(() => list.ToSeq().Map(Change).ToArray());
        Assert.Throws<InvalidOperationException>(() => list.ToSeq().Filter(x => Change(x) > 0).Length());
        Assert.Throws<InvalidOperationException>(() => list.AsEnumerable().ToSeq().MinBy(Change));
        Assert.Throws<InvalidOperationException>(() => list.ToSeq().Map2((x, _) => Change(x), list.ToSeq()).Sum());
        Assert.Throws<InvalidOperationException>(() => list.ToSeq().Expanding(1, window => Change(window[0])).Length());
        Assert.Throws<InvalidOperationException>(() => Enumerable.Count(list.ToSeq().Map(Change)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public void A_list_may_change_before_it_is_opened(int length)
    {
        List<int> list = [];
        var joined = Seq.Singleton(-1).Map(x => { list.Clear(); list.AddRange(Enumerable.Range(0, length)); return x; }).Append(list);

        list.Add(7);
        Assert.Equal(Enumerable.Range(-1, length + 1), joined.ToArray());
        list.Add(7);
        Assert.Equal(Enumerable.Range(-1, length + 1), joined.ToList());
    }

    [Fact]
    public void A_derived_list_is_enumerated_in_its_own_way()
    {
        IEnumerable<int> list = new OnlySeven { 1, 2 };
        AssertReads([7], list.ToSeq());
    }

    [Fact]
    public void Cycle_repeats_its_source_and_ends_on_an_empty_one()
    {
        Assert.Equal([1, 2, 1, 2, 1], Seq.Cycle([1, 2]).Take(5));
        Assert.Equal("aba", string.Concat(Seq.Cycle("ab").Take(3)));
        Assert.Empty(Seq.Cycle(new List<int>()));
    }

    private static void AssertReads<TEnumerator, T>(T[] expected, Seq<TEnumerator, T> s)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        Assert.Equal(expected, Enumerable.ToArray(s));
        Assert.Equal(expected, s.ToArray());
        Assert.Equal(expected, s.ToList());
        Assert.Equal(expected, s.Filter(_ => true).ToList());
        Assert.Equal(expected, s.Map(x => x).ToArray());
        Assert.Equal(expected, s.Zip(s).Map(pair => pair.Second).ToList());
        Assert.Equal(expected, s.SkipWhile(_ => false).ToArray());
        Assert.Equal(expected.Length, s.Length());
        Assert.Equal(expected.Skip(3).Take(5), s.Drop(3).Truncate(5).ToArray());
        Assert.Equal(expected.Skip(3), s.Drop(3).Map(x => x).ToArray());
        Assert.Equal(expected.Length > 2 ? Some(expected[2]) : None, s.TryItem(2));
        Assert.Equal(expected.Length > 0 ? Some(expected[^1]) : None, s.TryLast());
    }

    private sealed class OnlySeven : List<int>, IEnumerable<int>
    {
        IEnumerator<int> IEnumerable<int>.GetEnumerator()
        {
            yield return 7;
        }
    }
}
