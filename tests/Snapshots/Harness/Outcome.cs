using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Functional.Snapshots.Harness;

/// <summary>All that a run shows: its value or the type of its exception, and the side effects that it noted.</summary>
internal sealed record Outcome(string Result, string Log)
{
    public const int LargeStack = 256 * 1024 * 1024;

    /// <summary>Calls a static method of the program's class <c>Probe</c> on a thread of its own, and awaits it if it gives a task.</summary>
    public static Outcome Of(Assembly program, string method = "Run", int stackBytes = LargeStack, params object?[] arguments)
    {
        var run = program.GetTypes().Single(type => type.Name == "Probe").GetMethod(method, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!;
        var log = (List<string>)program.GetType("Log")!.GetField("Lines")!.GetValue(null)!;
        log.Clear();
        var result = "";
        var thread = new Thread(() => result = Call(run, arguments), stackBytes);
        thread.Start();
        thread.Join();
        return new Outcome(result, string.Join(" ", log));
    }

    /// <summary>Builds the program cleanly with and without its attributes, checks that both do the same, and gives what they do.</summary>
    public static Outcome SameWithAndWithout(Build build)
    {
        var converted = build.Run().AssertClean();
        var (expected, actual) = (build.WithoutTwins().Run().Execute(), converted.Execute());
        Assert.True(expected == actual, $"Without: {expected}\nWith:    {actual}\n\n{converted.GeneratedText}");
        return actual;
    }

    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => text,
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Show))}]",
        ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Show(tuple[i])))})",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static string Call(MethodInfo run, object?[] arguments)
    {
        try
        {
            var value = run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            if (value is Task task)
            {
                task.GetAwaiter().GetResult();
                value = run.ReturnType.GetProperty("Result")?.GetValue(task);
            }

            return Show(value);
        }
        catch (Exception exception)
        {
            return "throws " + exception.GetType().Name;
        }
    }
}
