using Functional.Enumerators;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class LifetimeTests
{
    private readonly List<string> _log = [];

    [Fact]
    public void A_Seq_behind_the_interface_is_disposed_when_it_would_be_by_itself()
    {
        List<string> log = [];
        IEnumerable<int> second = new CountingSource<int>([], "second", log).ToSeq();

        Assert.Equal(0, new CountingSource<int>([1], "first", log).ToSeq().Zip(second).Length());
        Assert.Equal(["open first", "pull first", "open second", "pull second", "dispose first", "dispose second"], log);
    }

    [Fact]
    public void A_source_opens_at_the_first_pull_and_closes_with_its_reader()
    {
        var reading = Logged("a", 1).Map(x => x).GetEnumerator();
        Assert.Empty(_log);

        Assert.True(reading.MoveNext());
        Assert.False(reading.MoveNext());
        Assert.False(reading.MoveNext());
        AssertLog("open a, pull a, pull a");

        reading.Dispose();
        reading.Dispose();
        AssertLog("open a, pull a, pull a, dispose a");
    }

    [Fact]
    public void Take_does_not_pull_beyond_its_count()
    {
        Assert.Equal(0, Logged("a", 1, 2).Take(0).Sum());
        Assert.Equal(1, Logged("b", 1, 2).Take(1).Sum());
        AssertLog("open b, pull b, dispose b");
    }

    [Fact]
    public void Append_closes_the_first_part_before_it_opens_the_second()
    {
        Assert.Equal(3, Logged("a", 1).Append(Logged("b", 2)).Sum());
        AssertLog("open a, pull a, pull a, dispose a, open b, pull b, pull b, dispose b");
    }

    [Fact]
    public void Collect_closes_the_inner_sequence_first()
    {
        Assert.Equal(2, Logged("a", 1, 2).Collect(x => Logged($"{x}", x)).Item(1));
        AssertLog("open a, pull a, open 1, pull 1, pull 1, dispose 1, pull a, open 2, pull 2, dispose 2, dispose a");
    }

    [Fact]
    public void Zip_pulls_both_sides_and_closes_them_in_order()
    {
        Assert.Equal(0, Logged("a").Zip(Logged("b", 1)).Length());
        AssertLog("open a, pull a, open b, pull b, dispose a, dispose b");
    }

    [Fact]
    public void A_failing_dispose_does_not_keep_the_other_source_open()
    {
        Assert.Throws<IOException>(() => FailsToClose().ToSeq().Zip(Logged("a", 1)).Head());
        Assert.Throws<IOException>(() => Logged("b", 1).Collect(_ => FailsToClose()).Head());
        AssertLog("open a, pull a, dispose a, open b, pull b, dispose b");

        static IEnumerable<int> FailsToClose()
        {
            using var resource = new FailingResource();
            yield return 1;
        }
    }

    [Fact]
    public void Cycle_closes_each_round_before_the_next()
    {
        Assert.Equal([1, 1], Logged("a", 1).Cycle().Take(2).ToArray());
        AssertLog("open a, pull a, pull a, dispose a, open a, pull a, dispose a");
    }

    [Fact]
    public void Readings_of_one_pipeline_share_nothing()
    {
        var pipeline = new[] { 3, 1, 3, 2 }.ToSeq().Distinct().Scan((sum, x) => sum + x, 0).Sort().Expanding(1, window => window.Length);
        var copy = pipeline;

        Assert.Equal([1, 2, 3, 4], pipeline.Map2((x, y) => x == y ? x.Value : 0, copy).ToArray());
        Assert.Equal(pipeline.ToArray(), copy.ToArray());
    }

    [Fact]
    public void Pooled_buffers_survive_nesting_and_exceptions()
    {
        var unsized = Seq.Range(0, 300).Filter(_ => true);
        Assert.Throws<DivideByZeroException>(() => unsized.Map(x => 1 / (200 - x)).ToArray());

        int[] nested = unsized.Map(x => unsized.Map(y => -y).ToList()[x]).ToArray();
        Assert.Equal(Enumerable.Range(0, 300).Select(x => -x), nested);
    }

    [Fact]
    public void A_known_length_skips_no_lambda()
    {
        int calls = 0;
        var mapped = new[] { 1, 2, 3 }.ToSeq().Map(x => calls++);

        _ = (mapped.Length(), mapped.Last(), mapped.Item(2), mapped.Skip(2).Head(), mapped.IsEmpty());
        Assert.Equal(13, calls);
    }

    [Fact]
    public void Initialize_does_not_compute_what_is_directly_passed_over()
    {
        List<int> computed = [];
        var items = Seq.Initialize(5, index => { computed.Add(index); return index; });

        _ = (items.Length(), items.IsEmpty(), items.Item(3), items.TryItem(9), items.Skip(4).Head(), items.Drop(9).Sum(), items.Tail().Head());
        Assert.Equal([3, 4, 1], computed);

        computed.Clear();
        items.Skip(1).Skip(1).Head();
        Assert.Equal([1, 2], computed);
    }

    private Seq<EnumerableEnumerator<int>, int> Logged(string name, params int[] items) => new CountingSource<int>(items, name, _log).ToSeq();

    private void AssertLog(string expected) => Assert.Equal(expected, string.Join(", ", _log));

    private sealed class FailingResource : IDisposable
    {
        public void Dispose() => throw new IOException();
    }
}
