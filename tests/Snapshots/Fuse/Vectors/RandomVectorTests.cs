using Functional.Snapshots.Fuse.RandomPipelines;
using Xunit.Abstractions;

namespace Functional.Snapshots.Fuse.Vectors;

public sealed class RandomVectorTests(ITestOutputHelper output)
{
    [Fact]
    public void Vector_loops_give_what_the_pipelines_give()
    {
        List<Verdict> verdicts = [.. Sample.Batches(defaultCount: 300).SelectMany(Compare)];

        int vectorised = verdicts.Count(verdict => verdict.Twin?.Contains("InVectors", StringComparison.Ordinal) == true) * 100 / verdicts.Count;
        int returning = verdicts.Sum(verdict => verdict.Returns) * 100 / verdicts.Sum(verdict => verdict.Sample.Inputs.Count);
        output.WriteLine($"Of {verdicts.Count} methods, {vectorised}% have a vector loop. {returning}% of the runs gave a value.");
        Comparison.AssertNoFault(verdicts);
        if (verdicts.Count >= 100)
        {
            Assert.InRange(vectorised, 70, 100);
            Assert.InRange(returning, 50, 95);
        }
    }

    // Every third hundred is built as with CheckForOverflowUnderflow.
    private static List<Verdict> Compare(int[] seeds)
    {
        var project = new Build().Optimized();
        return Comparison.Of([.. seeds.Select(NumericPipeline.Write)], project with { Options = project.Options.WithOverflowChecks(seeds[0] / 100 % 3 == 2) });
    }
}
