using Functional.Snapshots.Fuse.RandomPipelines;
using Xunit.Abstractions;

namespace Functional.Snapshots.Fuse;

/// <summary>
/// Short random LINQ chains, dense in the operators for which LINQ has shortcuts, over every kind of source, with
/// functions that make a skipped, reordered or differently read item show.
/// </summary>
public sealed class ShortcutTests(ITestOutputHelper output)
{
    private const int HiddenKinds = 9;

    private const string Hidden = """
        internal static class Hidden
        {
            public static IEnumerable<int> As(int kind, List<int> list) => kind switch
            {
                0 => list.ToArray(),
                1 => list,
                2 => Make.LoggingList(list.ToArray()),
                3 => new HashSet<int>(list, new Coarse<int>()),
                4 => Make.Logging(list.ToArray()),
                5 => Make.Selected(list),
                6 => Make.Filtered(list.ToArray()),
                7 => list.Where(x => Effects.Pass("where", true)),
                _ => list.OrderBy(x => Effects.Pass("key", -x)),
            };

            public static T Meddle<T>(List<int> list, int[] array, T value)
            {
                Effects.Overwrite(array);
                if (list.Count % 2 == 0) Effects.Grow(list); else Effects.Shrink(list);
                return Effects.Pass("meddle", value);
            }
        }
        """;

    [Fact]
    public void A_shortcut_is_matched_or_left_to_LINQ()
    {
        List<Verdict> verdicts = [.. Sample.Batches(defaultCount: 200).SelectMany(seeds => Comparison.Of([.. seeds.Select(Write)], new Build(Fixtures.Source, Hidden).Optimized()))];

        int wholly = verdicts.Count(verdict => verdict is { Twin: not null, HasNote: false }) * 100 / verdicts.Count;
        output.WriteLine($"Of {verdicts.Count} methods, {wholly}% were wholly fused.");
        Comparison.AssertNoFault(verdicts);
        Assert.True(verdicts.Count < 100 || wholly >= 50, $"Only {wholly}% were wholly fused.");
    }

    private static Sample Write(int seed)
    {
        var chain = new Chain(new Dice(seed));
        string[] statements =
        [
            "int[] array = [.. xs], other = [.. ys];",
            "List<int> list = [.. xs];",
            "var hidden = Hidden.As(kind, list);",
            "var set = new HashSet<int>(xs, new Coarse<int>());",
            $"return {chain.Pipeline(mostStages: 4)}{chain.Sink()};",
        ];
        return Sample.Of(seed, "int[] xs, int[] ys, int n, int m, int kind", statements, [], Inputs(new Dice(seed)));
    }

    private static object?[][] Inputs(Dice dice) =>
    [
        .. from kind in Enumerable.Range(0, HiddenKinds)
           from length in (int[])[0, 1, 4, 5, 6, 7]
           select new object?[] { Items(dice, length), Items(dice, dice.Pick(0, 0, 1, 3)), dice.OneIn(8) ? int.MaxValue : dice.Between(-1, 3), dice.Between(0, 4), kind },
    ];

    private static int[] Items(Dice dice, int length) => [.. Enumerable.Range(0, length).Select(_ => dice.Between(0, 6))];

    private sealed class Chain(Dice dice)
    {
        // Pure, throwing, logging and meddling functions each select other rules, so a chain stops at one of them.
        private readonly int _wildest = dice.Below(4);
        private int _functions;

        public string Pipeline(int mostStages) => Source() + string.Concat(Enumerable.Range(0, dice.Between(0, mostStages)).Select(_ => Stage(mostStages / 3)));

        public string Sink() => dice.Run(
            () => $".{dice.Pick("ToArray", "ToList", "Count", "Any", "First", "Last", "LastOrDefault", "Sum", "ToHashSet", "SingleOrDefault")}()",
            () => $".{dice.Pick("ToArray", "ToList", "Count", "Any", "FirstOrDefault", "LastOrDefault")}()",
            () => $".{dice.Pick("Count", "Any", "All", "FirstOrDefault", "LastOrDefault", "SingleOrDefault")}({Test()})",
            () => dice.Pick($".ElementAtOrDefault({Count()})", $".ElementAt({Count()})", ".Contains(m)", $".ToDictionary({Function("x + 1")})"));

        private string Source() => dice.Pick("array", "array", "list", "list", "hidden", "hidden", "other", "set", "Enumerable.Range(1, m)", "Make.Logging(xs)");

        private string Stage(int inner) => dice.Run(
            () => $".Where({Test()})",
            () => $".Select({Function("x + 1")})",
            () => $".Select({Function("x * 2")})",
            () => $".Skip({Count()})",
            () => $".Take({Count()})",
            () => dice.Pick(".Distinct()", ".Append(m)", ".Prepend(m)", $".Select(x => (object)x).{dice.Pick("Cast", "OfType")}<int>()", $".TakeWhile({Test()})"),
            () => dice.Pick($".Concat({Pipeline(inner)})", $".SelectMany(_ => {Pipeline(inner)})", $".Zip({Pipeline(inner)}, (a, b) => a + b)"));

        private string Count() => dice.Pick("n", "m", "0", "1", "2");

        private string Test() => Function(dice.Pick("x % 2 == 0", "x != 3"));

        private string Function(string body) => "x => " + (dice.OneIn(3) ? 0 : dice.OneIn(2) ? _wildest : dice.Between(0, _wildest)) switch
        {
            0 => body,
            1 => $"x == {dice.Between(1, 5)} ? throw new {(_functions++ % 2 == 0 ? "Format" : "NotSupported")}Exception() : {body}",
            2 => $"Effects.Pass($\"f{_functions++}:{{x}}\", {body})",
            _ => $"Hidden.Meddle(list, array, {body})",
        };
    }
}
