using System.Collections;
using System.Reflection;
using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests.Modules;

/// <summary>For each function of an F# module, a call of it and of our counterpart.</summary>
internal sealed class Comparisons<TInput>(Type module, Gen<TInput> inputs, params Type[] ours) : IEnumerable<string>
    where TInput : Input
{
    private readonly Dictionary<string, (Func<TInput, object?> Ours, Func<TInput, object?> Theirs)> _calls = [];

    public void Add(string name, Func<TInput, object?> ours, Func<TInput, object?> theirs) => _calls.Add(name, (ours, theirs));

    public void Add(string name, Action<TInput> ours, Action<TInput> theirs) => Add(name, GivingNull(ours), GivingNull(theirs));

    /// <summary>Asserts that every function of the module, except those left out, is a member of ours and is compared.</summary>
    public void AssertComplete(int expected, params string[] leftOut)
    {
        string[] functions = [.. Fs.FunctionsOf(module).Except(leftOut)];
        var members = ours.SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly));

        Assert.Empty(functions.Except(members.Select(member => member.Name)));
        Assert.Empty(functions.Except(_calls.Keys));
        Assert.Equal(expected, functions.Length);
    }

    /// <summary>Asserts the same value or exception type and, unless both throw, the same calls in the same order.</summary>
    public void AssertSame(string name)
    {
        int values = 0;
        inputs.Check(input =>
        {
            string expected = Run(_calls[name].Theirs, input);
            Assert.Equal(expected, Run(_calls[name].Ours, input));
            values += Threw(expected) ? 0 : 1;
        });
        Assert.True(values > 0, $"{name} threw for every input.");
    }

    public IEnumerator<string> GetEnumerator() => _calls.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool Threw(string outcome) => outcome.StartsWith("throws", StringComparison.Ordinal);

    private static string Run(Func<TInput, object?> call, TInput input)
    {
        input.Calls.Clear();
        string outcome = Outcome.Of(() => call(input));
        return Threw(outcome) ? outcome : $"{outcome} after {string.Join(' ', input.Calls)}";
    }

    private static Func<TInput, object?> GivingNull(Action<TInput> action) => input =>
    {
        action(input);
        return null;
    };
}
