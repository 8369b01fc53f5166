using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>What became of a sample. <paramref name="Fault"/> is null if it did the same with and without its attribute.</summary>
internal sealed record Verdict(Sample Sample, string? Twin, bool HasNote, string? Fault, int Returns = 0);

/// <summary>Builds samples with and without <c>[Fuse]</c>, and compares what they do.</summary>
internal static class Comparison
{
    private const int MostFaultsInFull = 12;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static List<Verdict> Of(IReadOnlyList<Sample> samples, Build project)
    {
        var build = project with { Sources = [.. samples.Select(sample => sample.Source), .. project.Sources] };
        var plain = build.WithoutTwins().Run();
        Assert.True(!plain.CompilerProblems.Any(), string.Join("\n\n", plain.CompilerProblems.Take(10).Select(Quote)));

        var fused = build.Run();
        List<Verdict> broken =
        [
            .. from sample in samples
               let problems = fused.CompilerProblems.Where(problem => IsIn(problem, sample)).ToList()
               where problems.Count > 0
               select new Verdict(sample, TwinOf(sample, fused), HasNote: false, string.Join("\n", problems.Take(3))),
        ];
        if (broken.Count > 0)
        {
            return [.. broken, .. Of([.. samples.Except(broken.Select(verdict => verdict.Sample))], project)];
        }

        var (expected, actual) = (plain.Load(), fused.AssertClean().Load());
        return [.. samples.Select(sample => Judge(sample, fused, expected, actual))];
    }

    /// <summary>Fails with every sample that has a fault, the shortest first.</summary>
    public static void AssertNoFault(IEnumerable<Verdict> verdicts)
    {
        var faults = verdicts.Where(verdict => verdict.Fault is not null).OrderBy(verdict => verdict.Sample.Source.Length).ToList();
        var reports = faults.Select((verdict, index) =>
            $"======== FUSE_SEED={verdict.Sample.Seed} FUSE_COUNT=1\n{verdict.Sample.Source}\n{verdict.Fault}\n{(index < MostFaultsInFull ? verdict.Twin : "")}");
        Assert.True(faults.Count == 0, $"{faults.Count} samples differ.\n{string.Join("\n", reports)}");
    }

    private static Verdict Judge(Sample sample, BuildResult fused, Assembly expected, Assembly actual)
    {
        bool hasNote = fused.Reported.Any(note => note.Id == "FUN040" && IsIn(note, sample));
        var verdict = new Verdict(sample, TwinOf(sample, fused), hasNote, Fault: null);
        var (without, with) = (RunAll(sample, expected, verdict), RunAll(sample, actual, verdict));
        int first = Enumerable.Range(0, without.Length).FirstOrDefault(i => without[i] != with[i], -1);
        return verdict with
        {
            Returns = without.Count(outcome => !outcome.Result.StartsWith("throws ", StringComparison.Ordinal)),
            Fault = first < 0 ? null : $"Input:   {Outcome.Show(sample.Inputs[first])}\nWithout: {without[first]}\nWith:    {with[first]}",
        };
    }

    private static Outcome[] RunAll(Sample sample, Assembly program, Verdict verdict)
    {
        var run = program.GetType(sample.ClassName)!.GetMethod("Run")!;
        var log = (List<string>)program.GetType("Log")!.GetField("Lines")!.GetValue(null)!;
        Outcome[] outcomes = [];
        var thread = new Thread(() => outcomes = [.. sample.Inputs.Select(input => Call(run, input, log))]) { IsBackground = true };
        thread.Start();
        if (!thread.Join(Patience))
        {
            AssertNoFault([verdict with { Fault = "It does not end." }]);
        }

        return outcomes;
    }

    private static Outcome Call(MethodInfo run, object?[] input, List<string> log)
    {
        log.Clear();
        string result;
        try
        {
            var value = run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, input, null);
            result = $"{value?.GetType().Name} {Outcome.Show(value)}";
        }
        catch (Exception exception)
        {
            result = "throws " + exception.GetType().Name;
        }

        return new Outcome(result, string.Join(" ", log));
    }

    private static string? TwinOf(Sample sample, BuildResult fused) =>
        fused.Driver.GetRunResult().Results[0].GeneratedSources
            .Where(file => file.HintName.Contains($".{sample.MethodName}.", StringComparison.Ordinal) && file.HintName.Contains(".Twin.", StringComparison.Ordinal))
            .Select(file => string.Join("\n", file.SourceText.ToString().Split('\n').Where(line => !line.TrimStart().StartsWith('#'))))
            .SingleOrDefault();

    private static bool IsIn(Diagnostic diagnostic, Sample sample) =>
        diagnostic.Location.SourceTree is { } tree
        && (tree.FilePath.Contains($".{sample.MethodName}.", StringComparison.Ordinal) || (tree.Length == sample.Source.Length && tree.ToString() == sample.Source));

    private static string Quote(Diagnostic problem) =>
        $"{problem}\n{problem.Location.SourceTree?.GetText().Lines.GetLineFromPosition(problem.Location.SourceSpan.Start)}";
}
