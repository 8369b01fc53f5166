using CsCheck;
using Functional.Tests.Support;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Modules;

/// <summary>Three lists, half the time of one length, and two numbers that are often just outside them.</summary>
internal sealed record ListInput(int[] First, int[] Second, int[] Last, int N, int M) : Input(N)
{
    public static Gen<ListInput> Any { get; } =
        from length in Gen.Frequency((4, Gen.Int[0, 6]), (1, Gen.Int[7, 40]))
        from others in Gen.Frequency((1, Gen.Const((length, length))), (1, Gen.Select(Gen.Int[0, 6], Gen.Int[0, 6])))
        from lists in Gen.Select(Items(length), Items(others.Item1), Items(others.Item2))
        from numbers in Gen.Select(Gen.Int[-2, 8], Gen.Int[-2, 3])
        select new ListInput(lists.Item1, lists.Item2, lists.Item3, numbers.Item1, numbers.Item2);

    internal ConsList<int> A => [.. First];

    internal ConsList<int> B => [.. Second];

    internal ConsList<int> C => [.. Last];

    internal FSharpList<int> FsA => Fs.List(First);

    internal FSharpList<int> FsB => Fs.List(Second);

    internal FSharpList<int> FsC => Fs.List(Last);

    /// <summary>Items whose sum may overflow.</summary>
    internal ConsList<int> Large => [.. First.Select(item => item * 100_000_000)];

    /// <summary>Items that an unseeded choice cannot tell apart.</summary>
    internal ConsList<int> Alike => [.. First.Select(_ => M)];

    /// <summary>From more than 21 items F# samples by another method, which is as uniform but draws differently.</summary>
    internal ConsList<int> Few => [.. First.Take(21)];

    internal ConsList<int>[] Rows => [.. new[] { A, B, C }.Take(M + 1)];

    internal Random Random => new((N * 10) + M);

    internal Func<int, int, int> Compare => (a, b) => QuietKey(a) - QuietKey(b);

    internal Func<int, int> Rotate => index => (index + N) % First.Length;

    internal Func<int, double> Third => a => Log(a / 3.0, a);

    internal Func<int, int, (int, int)> Step => (a, b) => (Mix(a, b), a + b);

    internal FSharpFunc<int, FSharpFunc<int, Tuple<int, int>>> FsStep => Fs.Func((int a, int b) => Step(a, b).ToTuple());

    internal Func<int, Option<(int, int)>> CountDown => a => Log(a > 0 ? Some((a * a, a - 1)) : None, a);

    internal FSharpFunc<int, FSharpChoice<int, int>> FsHalfOrWhole =>
        Fs.Func((int a) => Half(a).Match(FSharpChoice<int, int>.NewChoice1Of2, () => FSharpChoice<int, int>.NewChoice2Of2(a)));

    private static Gen<int[]> Items(int length) => Gen.Int[-3, 9].Array[length];
}
