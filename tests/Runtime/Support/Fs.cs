using System.Reflection;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Support;

/// <summary>Calls FSharp.Core, the oracle, from C#.</summary>
internal static class Fs
{
    /// <summary>The compiled names of a module's functions, without the obsolete ones.</summary>
    public static SortedSet<string> FunctionsOf(Type module) => new(
        module.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .Where(method => !method.IsDefined(typeof(ObsoleteAttribute)) && !method.Name.Contains('$', StringComparison.Ordinal))
            .Select(method => method.Name),
        StringComparer.Ordinal);

    public static FSharpFunc<Unit, TResult> Func<TResult>(Func<TResult> f) => FuncConvert.FromFunc(f);

    public static FSharpFunc<T, TResult> Func<T, TResult>(Func<T, TResult> f) => FuncConvert.FromFunc(f);

    public static FSharpFunc<T1, FSharpFunc<T2, TResult>> Func<T1, T2, TResult>(Func<T1, T2, TResult> f) => FuncConvert.FromFunc(f);

    public static FSharpFunc<T1, FSharpFunc<T2, FSharpFunc<T3, TResult>>> Func<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> f) =>
        FuncConvert.FromFunc(f);

    public static FSharpFunc<T, Unit> Action<T>(Action<T> f) => FuncConvert.FromAction(f);

    public static FSharpFunc<T1, FSharpFunc<T2, Unit>> Action<T1, T2>(Action<T1, T2> f) => FuncConvert.FromAction(f);

    public static FSharpFunc<T1, FSharpFunc<T2, FSharpFunc<T3, Unit>>> Action<T1, T2, T3>(Action<T1, T2, T3> f) => FuncConvert.FromAction(f);

    public static FSharpOption<T> Option<T>(Option<T> option) => option.TryGetValue(out var value) ? FSharpOption<T>.Some(value) : FSharpOption<T>.None;

    /// <summary>Our option for F#'s, whose <c>None</c> is null.</summary>
    public static Option<T> ToOption<T>(this FSharpOption<T>? option) => option is null ? None : Some(option.Value);

    public static FSharpList<T> List<T>(IEnumerable<T> items) => ListModule.OfSeq(items);
}
