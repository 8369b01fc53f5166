namespace Functional.Snapshots.TailRec;

/// <summary>Checks the promise: the same outcome as the plain recursion, far deeper than a small stack could hold that.</summary>
internal static class Deep
{
    public const int SmallStack = 256 * 1024;

    /// <summary>Makes a program from members of <c>Probe</c>, which has the depth as <c>N</c>, and from other types.</summary>
    public static Build Program(string members, string types = "") => new($$"""
        static partial class Probe
        {
            public static int N = 200_000;

        {{members}}
        }

        {{types}}
        """);

    public static void Converts(string members, string types = "") => Converts(Program(members, types));

    /// <summary>Runs it unoptimised and 200,000 deep on a small stack, against the program without the attribute on a large one.</summary>
    public static void Converts(Build build) => Compare(build, plainDepth: null);

    /// <summary>For recursion that is too slow, or throws through too many frames, to run deep without the attribute.</summary>
    public static void ConvertsLikeShallow(string deepResult, string members, string types = "") =>
        Assert.Equal(deepResult, Compare(Program(members, types), plainDepth: 50).Result);

    public static void Refuses(string members, params string[] underlined) => Assert.Equal(underlined, Program(members).Run().AssertCompiles().Underlined);

    private static Outcome Compare(Build build, int? plainDepth)
    {
        var converted = build.Run().AssertClean();
        var (program, plain) = (converted.Load(), build.WithoutTwins().Run().Load());
        var deep = Outcome.Of(program, stackBytes: SmallStack);
        var actual = deep;
        if (plainDepth is { } depth)
        {
            Array.ForEach([program, plain], assembly => assembly.GetType("Probe")!.GetField("N")!.SetValue(null, depth));
            actual = Outcome.Of(program);
        }

        var expected = Outcome.Of(plain);
        Assert.True(expected == actual, $"Without: {expected}\nWith:    {actual}\n\n{converted.GeneratedText}");
        Assert.False(plainDepth is null && actual.Result.StartsWith("throws", StringComparison.Ordinal), actual.Result);
        return deep;
    }
}
