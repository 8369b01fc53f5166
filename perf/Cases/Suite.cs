namespace Functional.Perf.Cases;

/// <summary>Benchmarks that share a table.</summary>
internal enum Group
{
    Pipelines,
    TailRec,
    Curry,
    ConsList,
    Chains,
    Array2D,
    Expanding,
}

/// <summary>The names of the columns.</summary>
internal static class Way
{
    public const string Fused = "Fused";
    public const string Seq = "Seq";
    public const string Ours = "Functional";
    public const string Loop = "Loop";
    public const string Lambda = "Lambda";
    public const string Linq = "LINQ";
    public const string ZLinq = "ZLinq";
    public const string FSharp = "F#";
    public const string ImmutableList = "ImmutableList";
    public const string LanguageExt = "LanguageExt";
    public const string Deedle = "Deedle";
}

internal static class Suite
{
    /// <summary>Lazy, so that a process loads no library that comes after its own case.</summary>
    public static IEnumerable<Case> Cases => new[]
    {
        FlatPipelines.All, NestedPipelines.All, EverydayPipelines.All, Recursion.All, Currying.All, Lists.All, Chains.All, Grids.All, Statistics.All,
    }.SelectMany(benchmarks => benchmarks()).SelectMany(benchmark => benchmark.Cases);

    public static Benchmark<TInput> Pipeline<TInput>(string name, Func<int, TInput> makeInput) => new(Group.Pipelines, name, [10, 1_000, 1_000_000], makeInput);

    /// <summary>Random numbers from 0 to 9, the same in every process.</summary>
    public static int[] Digits(int count, int seed) => new Random(seed).GetItems<int>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], count);

    /// <inheritdoc cref="Digits(int, int)"/>
    public static int[] Digits(int count) => Digits(count, seed: 1);

    /// <summary>All ones if the condition holds, and otherwise zero. It lets a loop filter without a branch.</summary>
    public static int Mask(bool condition) => -(condition ? 1 : 0);
}
