using System.Reflection;
using Functional.Enumerators;
using Functional.Tests.Support;
using Microsoft.FSharp.Collections;

namespace Functional.Tests.Sequences.Oracle;

public class OracleTests
{
    private static readonly SortedSet<string> Functions = Fs.FunctionsOf(typeof(SeqModule));
    private static readonly ILookup<string, Case> OnIterators = new Cases<EnumerableEnumerator<int>>((trial, _) => trial.A.ToSeq()).ByName;

    private static readonly ILookup<string, Case>[] OnDirectSources =
    [
        new Cases<ArrayEnumerator<int>>((_, input) => input.A.ToSeq()).ByName,
        new Cases<ListEnumerator<int>>((_, input) => input.A.ToList().ToSeq()).ByName,
        new Cases<EnumerableEnumerator<int>>((_, input) => input.A.AsEnumerable().ToSeq()).ByName,
    ];

    public static TheoryData<string> Names => [.. Functions];

    [Fact]
    public void Every_function_of_the_module_has_a_public_counterpart()
    {
        var ours = typeof(Seq).Assembly.GetExportedTypes()
            .Where(type => type.Namespace == "Functional" && type.Name.StartsWith("Seq", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance))
            .Select(method => method.Name);

        Assert.Equal(117, Functions.Count);
        Assert.Empty(Functions.Except(ours));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_exceptions_and_pulls_are_those_of_FSharp(string name)
    {
        Assert.NotEmpty(OnIterators[name]);
        foreach (var @case in OnIterators[name])
        {
            Input.Any.Check(input => @case.Check(input, sourceIsLogged: true), 300);
        }

        foreach (var @case in OnDirectSources.SelectMany(cases => cases[name]))
        {
            Input.Any.Check(input => @case.Check(input, sourceIsLogged: false), 100);
        }
    }
}
