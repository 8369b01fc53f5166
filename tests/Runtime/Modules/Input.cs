using Functional.Tests.Support;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Modules;

/// <summary>A random number, and functions of it that record each call so that the order of calls can be compared.</summary>
internal abstract record Input(int N)
{
    internal List<string> Calls { get; } = [];

    internal Func<int, int> QuietKey => a => (a + N) % 3;

    internal Func<int, int> Key => a => Log(QuietKey(a), a);

    internal Func<int, bool> Test => a => Log(a < N, a);

    internal Func<int, int, bool> Test2 => (a, b) => Log(a - b < N, a, b);

    internal Func<int, int, int> Mix => (a, b) => Log((a * 3) - b, a, b);

    internal Func<int, int, int, int> Mix3 => (a, b, c) => Log((a * 5) - (b * 3) + c, a, b, c);

    internal Func<int, Option<int>> Half => a => Log(a % 2 == 0 ? Some(a / 2) : None, a);

    internal FSharpFunc<int, FSharpOption<int>> FsHalf => Fs.Func((int a) => Fs.Option(Half(a)));

    internal Action<int> Act => a => Log(0, a);

    internal Action<int, int> Act2 => (a, b) => Log(0, a, b);

    internal Action<int, int, int> Act3 => (a, b, c) => Log(0, a, b, c);

    internal T Log<T>(T result, params int[] arguments)
    {
        Calls.Add(Outcome.Show(arguments));
        return result;
    }
}
