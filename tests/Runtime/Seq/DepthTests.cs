namespace Functional.Tests.Sequences;

/// <summary>Long and deeply nested sequences, on a small stack. Quadratic time would not finish.</summary>
public class DepthTests
{
    private const int Depth = 100_000;

    [Fact]
    public void Append_accumulates_on_the_right() => AssertCountsUp(() =>
    {
        IEnumerable<int> items = [];
        for (int i = 0; i < Depth; i++)
        {
            items = items.ToSeq().Append(Seq.Singleton(i));
        }

        return items;
    });

    [Fact]
    public void Append_accumulates_on_the_left() => AssertCountsUp(() =>
    {
        var items = Seq.Empty<int>().ReadOnly();
        for (int i = Depth - 1; i >= 0; i--)
        {
            items = Seq.Singleton(i).Append(items).ReadOnly();
        }

        return items;
    });

    [Fact]
    public void Delay_recurses_after_an_item()
    {
        static IEnumerable<int> From(int n) => Seq.Delay(() => Seq.Singleton(n).Append(From(n + 1)));
        AssertCountsUp(() => From(0).ToSeq().Take(Depth));
    }

    [Fact]
    public void Delay_recurses_before_an_item()
    {
        static IEnumerable<int> UpTo(int n) => n < 0 ? Enumerable.Empty<int>() : Seq.Delay(() => UpTo(n - 1).ToSeq().Append([n]));
        AssertCountsUp(() => UpTo(Depth - 1));
    }

    [Fact]
    public void Delay_recurses_without_items()
    {
        static IEnumerable<int> Nested(int n) => n == 0 ? Seq.Range(0, Depth) : Seq.Delay(() => Nested(n - 1));
        AssertCountsUp(() => Nested(Depth));
    }

    [Fact]
    public void Empty_parts_are_passed_in_a_loop() =>
        AssertCountsUp(() => Seq.Range(-Depth, 2 * Depth).Collect(x => Seq.Replicate(x < 0 ? 0 : 1, x)));

    [Fact]
    public void A_million_items_fold_back_and_print() => OnSmallStack(() =>
    {
        var million = Seq.Range(1, 1_000_000);
        Assert.Equal(500_000_500_000, million.FoldBack((x, sum) => sum + x, 0L));
        Assert.EndsWith("99, 100, ...]", million.ToString(), StringComparison.Ordinal);
    });

    private static void AssertCountsUp(Func<IEnumerable<int>> build) => OnSmallStack(() =>
    {
        var items = build();
        Assert.True(items.SequenceEqual(Enumerable.Range(0, Depth)));
        Assert.True(items.ToSeq().ToArray().SequenceEqual(Enumerable.Range(0, Depth)));
    });

    private static void OnSmallStack(Action test)
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(test), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }
}
