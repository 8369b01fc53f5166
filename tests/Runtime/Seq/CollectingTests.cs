using System.Collections.Immutable;
using System.Diagnostics;
using System.Reflection;
using Functional.Enumerators;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

public class CollectingTests
{
    private static readonly Seq<RangeEnumerator, int> Numbers = Seq.Range(1, 4);

    [Fact]
    public void Windows_and_chunks_belong_to_the_consumer()
    {
        static string Spoil(int[] part)
        {
            string text = string.Concat(part);
            Array.Clear(part);
            return text;
        }

        int[] items = [1, 2, 3, 4];
        Assert.Equal(["12", "23", "34"], items.ToSeq().Windowed(2).Map(Spoil));
        Assert.Equal(["123", "4"], items.ToSeq().ChunkBySize(3).Map(Spoil));
        Assert.Equal(["1234"], items.ToSeq().SplitInto(1).Map(Spoil));
        Assert.Equal([4, 3, 2, 1], items.ToSeq().Reverse());
        Assert.Equal([1, 2, 3, 4], items);
    }

    [Fact]
    public void Huge_sizes_and_counts_cost_nothing()
    {
        Assert.Empty(Numbers.Windowed(int.MaxValue));
        Assert.Single(Numbers.ChunkBySize(int.MaxValue));
        Assert.Equal(4, Numbers.SplitInto(int.MaxValue).Length());
        Assert.Equal([1], Numbers.RemoveManyAt(1, int.MaxValue));
        Assert.Equal(4, Numbers.Truncate(int.MaxValue).ToArray().Length);
        Assert.Throws<InvalidOperationException>(() => Numbers.Take(int.MaxValue).ToArray());
    }

    [Fact]
    public void Dictionaries_take_a_key_and_a_value()
    {
        Assert.Equal(3, Numbers.ToDictionary(x => -x)[-3]);
        Assert.Equal(9, Numbers.ToDictionary(x => $"k{x}", x => x * x, StringComparer.OrdinalIgnoreCase)["K3"]);
        Assert.Throws<ArgumentException>(() => Numbers.ToDictionary(x => x % 2));
    }

    [Fact]
    public void Immutable_collections_convert_both_ways_in_order()
    {
        Assert.Equal([1, 2, 3, 4], Numbers.ToImmutableArray().ToSeq());
        Assert.Equal([1, 2, 3, 4], Numbers.ToImmutableList().ToSeq());
        Assert.Equal([1, 2, 3, 4], Numbers.ToImmutableQueue().ToSeq());
        Assert.Equal([1, 2, 3, 4], Numbers.ToImmutableStack().ToSeq());
        Assert.Equal([1, 2, 3, 4], Numbers.Reverse().ToImmutableSortedSet().ToSeq());
        Assert.Equal(10, Numbers.ToImmutableHashSet().ToSeq().Sum());
        Assert.Equal(-10, Numbers.ToImmutableDictionary(x => -x).ToSeq().SumBy(pair => pair.Key));
    }

    [Fact]
    public void A_sample_can_be_read_again_and_never_repeats_an_item()
    {
        var sample = Seq.Range(0, 500).RandomSampleWith(new Random(1), 500);
        Assert.Equal(Enumerable.Range(0, 500), sample.Sort());
        Assert.Equal(Enumerable.Range(0, 500), sample.Sort());
    }

    [Fact]
    public void A_sequence_prints_its_first_items()
    {
        Assert.Equal("seq [1, 2, 3, 4]", Numbers.ToString());
        Assert.Equal("""seq ["a", null]""", new[] { "a", null }.ToSeq().ToString());
        Assert.EndsWith(", ...]", Numbers.Cycle().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_debugger_reads_the_sequence_only_when_asked()
    {
        var source = new CountingSource<int>(Enumerable.Range(0, 1_000));
        var proxy = typeof(Seq<,>).GetCustomAttribute<DebuggerTypeProxyAttribute>()!;
        var type = Type.GetType(proxy.ProxyTypeName)!.MakeGenericType(typeof(EnumerableEnumerator<int>), typeof(int));

        object preview = Property(Activator.CreateInstance(type, source.ToSeq())!, "FirstItems");
        Assert.Equal("Seq, not read", Property(source.ToSeq(), "DebuggerText"));
        Assert.Equal("Seq, Length = 4", Property(Numbers, "DebuggerText"));
        Assert.Equal(0, source.Opens);
        Assert.Equal(Enumerable.Range(0, 100), (int[])Property(preview, "Items"));

        static object Property(object target, string name) =>
            target.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)!.GetValue(target)!;
    }
}
