using System.Reflection;

namespace Functional.Snapshots.TailRec.RandomMethods;

public class RandomMethodTests
{
    private const int CasesPerCompilation = 100;

    // Far more frames than the small stack holds, and quick enough to run for every case.
    private const int Deepest = 10_000;

    /// <summary><c>TAILREC_SEED</c> is the first seed, and <c>TAILREC_COUNT</c> the number of cases, each of one to three methods.</summary>
    [Fact]
    public void Random_methods_do_the_same_with_and_without_the_attribute()
    {
        foreach (var (number, seeds) in Enumerable.Range(Setting("TAILREC_SEED") ?? 0, Setting("TAILREC_COUNT") ?? 200).Chunk(CasesPerCompilation).Index())
        {
            var sources = seeds.Select(seed => new RandomCase(seed).Source()).ToList();
            var probe = $"static class Probe {{ static object Run(int seed, int depth) => seed switch {{ {string.Concat(seeds.Select(seed => $"{seed} => Case{seed}.Run(depth), "))} _ => 0 }}; }}";
            var build = new Build([probe, .. sources]);
            build = number % 2 == 0 ? build : build.Optimized();

            var (converted, plain) = (build.Run().AssertClean().Load(), build.WithoutTwins().Run().Load());
            foreach (var (seed, source) in seeds.Zip(sources))
            {
                Assert.All([0, 1, 2, 5, 40], depth => AssertSame(converted, plain, seed, depth, source));
                Assert.DoesNotContain("throws", Outcome.Of(converted, "Run", Deep.SmallStack, seed, Deepest).Result);
            }
        }
    }

    private static void AssertSame(Assembly converted, Assembly plain, int seed, int depth, string source)
    {
        var (expected, actual) = (Outcome.Of(plain, "Run", Deep.SmallStack, seed, depth), Outcome.Of(converted, "Run", Deep.SmallStack, seed, depth));
        Assert.True(expected == actual, $"Seed {seed}, depth {depth}\nWithout: {expected}\nWith:    {actual}\n{source}");
    }

    private static int? Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), out int value) ? value : null;
}
