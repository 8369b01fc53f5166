using System.Collections.Immutable;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class AllocationTests
{
    private static readonly int[] Items = [.. Enumerable.Range(1, 100)];
    private static readonly string[] Words = ["b", "a", "c"];

    [Fact]
    public void Direct_sources_stream_without_allocating()
    {
        AssertStreams(Items.ToSeq());
        AssertStreams(Items.ToList().ToSeq());
        AssertStreams(Items.ToImmutableArray().ToSeq());
        AssertStreams(new ReadOnlyMemory<int>(Items).ToSeq());
        AssertStreams(Items.ToConsList().ToSeq());
        AssertStreams("abcdefgh".ToSeq().Map(letter => (int)letter));
        AssertStreams(Seq.Range(1, 100));
        AssertStreams(Seq.Replicate(100, 1));
        AssertStreams(Seq.Initialize(100, index => index));
        AssertStreams(Seq.Unfold(x => x < 100 ? Some((x, x + 1)) : None, 0));
    }

    [Fact]
    public void Reference_types_stream_without_allocating() =>
        Allocation.AssertNone(() => (Words.ToSeq().Filter(word => word != "a").SumBy(word => word.Length), Words.ToSeq().Min()));

    [Fact]
    public void Expanding_a_contiguous_source_does_not_allocate() =>
        Allocation.AssertNone(() => Items.ToSeq().Expanding(2, window => window[^2]).Last());

    [Fact]
    public void ToArray_allocates_only_its_result()
    {
        long result = Allocation.BytesOf(() => Items.ToArray());
        Assert.Equal(result, Allocation.BytesOf(() => Items.ToSeq().Map(x => x).ToArray()));
        Assert.Equal(result, Allocation.BytesOf(() => Items.ToSeq().Filter(_ => true).ToArray()));
    }

    private static void AssertStreams<TEnumerator>(Seq<TEnumerator, int> s)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, int>
    {
        Allocation.AssertNone(() => s.Filter(x => x > 0).Map(x => x * 2).MapIndexed((i, x) => i + x).Choose(x => Some(x)).Sum());
        Allocation.AssertNone(() => s.Skip(1).Tail().Drop(1).SkipWhile(x => x < 0).TakeWhile(x => x >= 0).Take(3).Truncate(2).Length());
        Allocation.AssertNone(() => s.Scan((sum, x) => sum + x, 0).Pairwise().Indexed().Last());
        Allocation.AssertNone(() => s.Append(s).Append(Items).Collect(x => Seq.Range(0, 2)).Collect(_ => Words).Length());
        Allocation.AssertNone(() => s.Zip(Items).Map2((pair, x) => pair.First * x, s).Zip3(s, s).MapIndexed2((i, _, x) => i + x, s).Max());
        Allocation.AssertNone(() => s.InsertAt(1, 0).UpdateAt(2, 0).RemoveAt(3).Cycle().Item(300));
        Allocation.AssertNone(() => (from x in s where x < 5 from y in Items select x + y).Sum());
        Allocation.AssertNone(() => s.ExpandingSum().ExpandingMax().ExpandingMin().ExpandingMean().ExpandingStdDev().Last());
        Allocation.AssertNone(() => (s.Sum(), s.Average(), s.Min(), s.MaxBy(x => -x), s.Contains(0), s.Fold((a, b) => a + b, 0), s.Reduce((a, b) => b)));
        Allocation.AssertNone(() => (s.Exists(x => x < 0), s.ForAll(x => x >= 0), s.TryFindIndex(x => x < 0), s.TryExactlyOne(), s.IsEmpty()));
        Allocation.AssertNone(() => (s.Fold2((sum, x, y) => sum + x + y, 0, s), s.CompareWith((x, y) => x - y, s), s.Exists2((x, y) => x < y, Items)));
        Allocation.AssertNone(() =>
        {
            int sum = 0;
            foreach (int x in s.Map(x => x + 1))
            {
                sum += x;
            }

            return sum;
        });
    }
}
