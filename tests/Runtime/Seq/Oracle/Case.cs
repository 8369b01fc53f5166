using Functional.Tests.Support;

namespace Functional.Tests.Sequences.Oracle;

/// <summary>One function, as F# has it and in each way that ours can be read.</summary>
internal sealed record Case(string Name, Func<Trial, Input, object?> FSharp, params Func<Trial, Input, object?>[] Ours)
{
    /// <summary>The runs compare pulls and lambda calls in their order. Opening and disposing need only pair up.</summary>
    public void Check(Input input, bool sourceIsLogged)
    {
        var expected = Run(FSharp, input, sourceIsLogged, new Trial(input));
        foreach (var ours in Ours)
        {
            var trial = new Trial(input);
            Assert.Equal(expected, Run(ours, input, sourceIsLogged, trial));
            trial.AssertClosed();
        }
    }

    private static string Run(Func<Trial, Input, object?> run, Input input, bool sourceIsLogged, Trial trial)
    {
        string outcome = Outcome.Of(() => run(trial, input));
        var steps = trial.Log.Where(step => step.Split(' ')[0] is not ("open" or "dispose") && (sourceIsLogged || step != "pull a"));
        return $"{outcome} after {string.Join(", ", steps)}";
    }
}
