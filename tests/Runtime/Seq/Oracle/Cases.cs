namespace Functional.Tests.Sequences.Oracle;

/// <summary>Every function of F#'s Seq module beside ours, on one kind of source.</summary>
internal sealed partial class Cases<TSource>
    where TSource : struct, ISeqEnumerator<TSource, int>
{
    private readonly Func<Trial, Input, Seq<TSource, int>> _source;
    private readonly List<Case> _cases = [];

    public Cases(Func<Trial, Input, Seq<TSource, int>> source)
    {
        _source = source;
        AddSources();
        AddStages();
        AddBufferingStages();
        AddFunctionsOfSeveral();
        AddSinks();
        AddRandomFunctions();
    }

    public ILookup<string, Case> ByName => _cases.ToLookup(@case => @case.Name);

    private void Eager(string name, Func<Trial, object?> fsharp, Func<Seq<TSource, int>, Trial, object?> ours) =>
        _cases.Add(new(name, (trial, _) => fsharp(trial), (trial, input) => ours(_source(trial, input), trial)));

    /// <summary>Reads a part of the result, both by pulling and through a sink. The log shows what happened before the call returned.</summary>
    private void Lazy<TExpected, TEnumerator, T>(
        string name, Func<Trial, IEnumerable<TExpected>> fsharp, Func<Seq<TSource, int>, Trial, Seq<TEnumerator, T>> ours)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
    {
        _cases.Add(new(
            name,
            (trial, input) => Pull(Returned(fsharp(trial), trial), input.Start, input.Limit),
            (trial, input) => Pull(Returned(ours(_source(trial, input), trial), trial).Drop(input.Start), 0, input.Limit),
            (trial, input) => Returned(ours(_source(trial, input), trial), trial).Drop(input.Start).Truncate(input.Limit).ToArray()));
    }

    private static T Returned<T>(T result, Trial trial)
    {
        trial.Log.Add("returned");
        return result;
    }

    private static List<T> Pull<T>(IEnumerable<T> items, int start, int limit)
    {
        List<T> results = [];
        using var reading = items.GetEnumerator();
        for (int index = 0; results.Count < limit && reading.MoveNext(); index++)
        {
            if (index >= start)
            {
                results.Add(reading.Current);
            }
        }

        return results;
    }
}
