namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>A file with one <c>[Fuse]</c> method, and the arguments to try it on.</summary>
internal sealed record Sample(int Seed, string Source, IReadOnlyList<object?[]> Inputs)
{
    public string ClassName => $"Case{Seed}";

    public string MethodName => $"M{Seed}";

    public static Sample Of(int seed, string parameters, IEnumerable<string> statements, IEnumerable<string> members, IReadOnlyList<object?[]> inputs)
    {
        var arguments = string.Join(", ", parameters.Split(", ").Select(parameter => parameter.Split(' ')[^1]));
        return new(seed, $$"""
            #nullable disable warnings
            #pragma warning disable CS0162, CS0183, CS0184, CS0219, CS0458, CS0464, CS0472, CS0652, CS0675, CS1717, CS1718, CS8321, CS8509, CS8846, CS8793, CS8794
            internal static partial class Case{{seed}}
            {
                public static object? Run({{parameters}}) => M{{seed}}({{arguments}});

                [Fuse]
                private static object? M{{seed}}({{parameters}})
                {
            {{string.Join("\n", statements.Select(statement => "        " + statement))}}
                }
            {{string.Concat(members.Select(member => $"\n    {member}\n"))}}}
            """, inputs);
    }

    /// <summary>The seeds to try, in batches of one compilation each. <c>FUSE_SEED</c> is the first, and <c>FUSE_COUNT</c> their number.</summary>
    public static IEnumerable<int[]> Batches(int defaultCount) =>
        Enumerable.Range(Setting("FUSE_SEED") ?? 0, Setting("FUSE_COUNT") ?? defaultCount).Chunk(100);

    private static int? Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), out int value) ? value : null;
}
