using Xunit.Abstractions;

namespace Functional.Snapshots.Fuse.RandomPipelines;

public sealed class RandomPipelineTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_pipelines_do_the_same_with_and_without_the_attribute()
    {
        List<Verdict> verdicts = [.. Sample.Batches(defaultCount: 300).SelectMany(Compare)];

        int wholly = verdicts.Count(verdict => verdict is { Twin: not null, HasNote: false }) * 100 / verdicts.Count;
        int partly = verdicts.Count(verdict => verdict is { Twin: not null, HasNote: true }) * 100 / verdicts.Count;
        int returning = verdicts.Sum(verdict => verdict.Returns) * 100 / verdicts.Sum(verdict => verdict.Sample.Inputs.Count);
        output.WriteLine($"Of {verdicts.Count} methods, {wholly}% were wholly fused and {partly}% partly. {returning}% of the runs gave a value.");
        Comparison.AssertNoFault(verdicts);
        if (verdicts.Count >= 100)
        {
            Assert.InRange(wholly, 65, 100);
            Assert.InRange(wholly + partly, 85, 100);
            Assert.InRange(returning, 50, 95);
        }
    }

    // Every third hundred is built as in Debug.
    private static List<Verdict> Compare(int[] seeds)
    {
        var project = new Build(Fixtures.Source);
        return Comparison.Of([.. seeds.Select(Write)], seeds[0] / 100 % 3 == 2 ? project : project.Optimized());
    }

    private static Sample Write(int seed)
    {
        var draft = new Draft(new Dice(seed));
        var consumer = draft.Sinks.Consume(draft.Pipeline(isSeq: draft.Dice.OneIn(2), mostStages: draft.Dice.Pick(2, 3, 5)));

        // What lambdas wrote and captured shows in the log, also after an exception.
        string[] statements = draft.IsPure
            ? ["int total = 0;", .. draft.Locals, consumer]
            :
            [
                "int total = 0;", "List<Func<int>> later = [];", .. draft.Locals,
                "try", "{", "    " + consumer, "}",
                "finally", "{", "    Log.Note((total, k, string.Join(',', later.ConvertAll(read => read()))));", "}",
            ];
        return Sample.Of(seed, "int[] xs, int[] ys, int n, int m, int k", statements, draft.Members, Inputs(draft.Dice));
    }

    private static object?[][] Inputs(Dice dice)
    {
        int[]?[] first = [null, [], Items(1), Items(2), Items(3), Items(5), Items(5), Items(6), Items(8), Items(9), Items(7, extreme: true), Items(4, extreme: true), Items(40), Items(37, extreme: true)];
        return
        [
            .. first.Select(xs => new object?[]
            {
                xs,
                dice.OneIn(20) ? null : Items(dice.Pick(0, 1, 2, 3, 4, 4, 5), extreme: dice.OneIn(8)),
                dice.Pick(0, 1, 1, 2, 2, 3, 4, 6, -1, int.MaxValue, dice.Pick(int.MinValue, int.MaxValue - 1)),
                dice.Pick(-1, 0, 1, 2, 3, 3, 4, 5, 6, 9),
                dice.OneIn(12) ? dice.Pick(int.MaxValue, int.MinValue, 33) : dice.Between(-1, 7),
            }),
        ];

        int[] Items(int count, bool extreme = false) =>
            [.. Enumerable.Range(0, count).Select(_ => extreme && dice.OneIn(3) ? dice.Pick(int.MaxValue, int.MinValue, 1 << 30, -(1 << 30)) : dice.Between(-2, 9))];
    }
}
