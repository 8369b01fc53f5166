namespace Functional.Snapshots.Fuse;

/// <summary>Builds the members of a class <c>Probe</c>, whose <c>Run</c> is the program. The build is optimised, so it has vector loops.</summary>
internal static class Fused
{
    public static Build Program(string members, string types = "") => new Build($$"""
        using System.Collections;
        using System.Collections.Immutable;
        using static Log;

        static partial class Probe
        {
        {{string.Join("\n", members.Split('\n').Select(line => line.Length == 0 ? "" : "    " + line))}}
        }

        {{types}}
        """).Optimized();

    /// <summary>A program whose <c>Run</c> gives what one <c>[Fuse]</c> method, with these statements, gives.</summary>
    public static Build Method(string statements, string members = "", string types = "") => Program($$"""
        public static object? Run() => Work([3, 1, 4, 1, 5, 9, 2, 6], 3);

        [Fuse]
        private static object? Work(int[] xs, int n)
        {
            {{statements}}
        }

        {{members}}
        """, types);

    /// <summary>Checks that everything was fused, and that the program does the same with and without the attribute.</summary>
    public static Outcome Wholly(Build build)
    {
        var result = build.Run().AssertClean();
        Assert.True(result.Reported.IsEmpty, string.Join("\n", result.Reported));
        Assert.Contains("_Twin", result.GeneratedText, StringComparison.Ordinal);
        var (expected, actual) = (build.WithoutTwins().Run().Execute(), result.Execute());
        Assert.True(expected == actual, $"Without: {expected}\nWith:    {actual}\n\n{result.GeneratedText}");
        return actual;
    }
}
