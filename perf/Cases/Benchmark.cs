using System.Runtime.CompilerServices;

namespace Functional.Perf.Cases;

/// <summary>One computation, and the ways of doing it that are compared. The first way is ours.</summary>
internal abstract class Benchmark(Group group, string name, int[] sizes)
{
    public Group Group => group;

    public string Name => name;

    public IEnumerable<Case> Cases => sizes.SelectMany(size => Ways.Select((way, index) => new Case(this, size, index, way.Name, way.Prepare)));

    protected List<(string Name, Func<int, Workload> Prepare)> Ways { get; } = [];
}

/// <inheritdoc/>
internal sealed class Benchmark<TInput>(Group group, string name, int[] sizes, Func<int, TInput> makeInput) : Benchmark(group, name, sizes)
{
    /// <summary>Adds a way. Ways that share a name are idioms of one library, and the fastest of them counts.</summary>
    public Benchmark<TInput> Add<TResult>(string way, Func<TInput, TResult> run) => Add(way, input => input, run);

    /// <summary>Adds a way that first, untimed, needs the input in a form of its own.</summary>
    public Benchmark<TInput> Add<TOwn, TResult>(string way, Func<TInput, TOwn> convert, Func<TOwn, TResult> run)
    {
        Ways.Add((way, Prepare));
        return this;

        Workload Prepare(int size)
        {
            var input = convert(makeInput(size));
            return new Workload(count => Repeat(run, input, count), () => run(input)!);
        }
    }

    // Compiled once and without a profile, so the JIT cannot inline the call and hoist or drop its work.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Repeat<TOwn, TResult>(Func<TOwn, TResult> run, TOwn input, long count)
    {
        for (long i = 0; i < count; i++)
        {
            run(input);
        }
    }
}

/// <summary>One way at one size, which is timed in a process of its own.</summary>
internal sealed record Case(Benchmark Benchmark, int Size, int Index, string Way, Func<int, Workload> Prepare)
{
    /// <summary>What a filter is matched against.</summary>
    public string Path => $"{Benchmark.Group}/{Benchmark.Name}/{Size}/{Way}";

    public string Id => $"{Path}#{Index}";
}

/// <summary>A way with its input at hand.</summary>
internal sealed record Workload(Action<long> Repeat, Func<object> Result);
