using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class CacheTests
{
    [Fact]
    public void Interleaved_readers_pull_each_item_once()
    {
        var source = new CountingSource<int>([1, 2, 3]);
        using var cached = source.ToSeq().Cache();
        Assert.Equal(0, source.Opens);

        Assert.Equal([(1, 2), (2, 3)], cached.ToSeq().Zip(cached.ToSeq().Tail()));
        Assert.Equal((1, 4), (source.Opens, source.Pulls));
        source.AssertClosed();
    }

    [Fact]
    public void Threads_see_the_same_items()
    {
        var source = new CountingSource<int>(Enumerable.Range(0, 20_000));
        using var cached = source.ToSeq().Cache();
        var results = new int[4][];
        var threads = Enumerable.Range(0, results.Length).Select(i => new Thread(() => results[i] = [.. cached])).ToList();

        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(results, result => Assert.True(result.SequenceEqual(Enumerable.Range(0, 20_000))));
        Assert.Equal((1, 20_001), (source.Opens, source.Pulls));
    }

    [Fact]
    public void Dispose_closes_the_source_and_a_later_reading_starts_afresh()
    {
        var source = new CountingSource<int>([1, 2, 3]);
        var cached = source.ToSeq().Cache();
        Assert.Equal(1, cached.First());
        Assert.Equal(0, source.Disposals);

        cached.Dispose();
        cached.Dispose();
        source.AssertClosed();
        Assert.Equal([1, 2, 3], cached);
        Assert.Equal(2, source.Opens);
    }

    [Fact]
    public void Every_reader_sees_a_failure_of_the_source()
    {
        var source = new CountingSource<int>([1, 0, 1]);
        using var cached = source.ToSeq().Map(x => 1 / x).Cache();

        Assert.Throws<DivideByZeroException>(() => cached.Sum());
        Assert.Throws<DivideByZeroException>(() => cached.Sum());
        Assert.Equal(1, cached.First());
        source.AssertClosed();
    }

    [Fact]
    public void An_item_may_depend_on_earlier_items_but_not_on_itself()
    {
        CachedSeq<long> fibonacci = null!;
        fibonacci = Seq.InitializeInfinite(n => n < 2 ? n : fibonacci.ElementAt(n - 1) + fibonacci.ElementAt(n - 2)).Cache();
        Assert.Equal(12_586_269_025, fibonacci.ElementAt(50));

        CachedSeq<int> circular = null!;
        circular = Seq.InitializeInfinite(n => circular.ElementAt(n)).Cache();
        Assert.Throws<InvalidOperationException>(() => circular.First());
    }
}
