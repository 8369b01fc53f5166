using Peer = Functional.Perf.FSharp.Recursion;

namespace Functional.Perf.Cases;

/// <summary><c>[TailRec]</c> against a loop, and against the same functions compiled by F#.</summary>
internal static partial class Recursion
{
    public const string Mutual = "mutual";

    // Of all starting values below a million, this one takes the most steps: 524.
    private const long LongestCollatz = 837_799;

    public static Benchmark[] All() =>
    [
        new Benchmark<int>(Group.TailRec, "sum", [10_000], size => size)
            .Add(Way.Ours, n => Sum(n, 0))
            .Add(Way.Loop, n => SumLoop(n, 0))
            .Add(Way.FSharp, n => Peer.sum(n, 0)),

        new Benchmark<long>(Group.TailRec, "collatz", [524], _ => LongestCollatz)
            .Add(Way.Ours, n => Collatz(n, 0))
            .Add(Way.Loop, n => CollatzLoop(n, 0))
            .Add(Way.FSharp, n => Peer.collatz(n, 0)),

        new Benchmark<string>(Group.TailRec, Mutual, [10_000], size => string.Concat(Suite.Digits(size).Select(digit => digit < 2 ? ' ' : 'a')))
            .Add(Way.Ours, text => BetweenWords(text, 0, 0))
            .Add(Way.Loop, text => LongestWordLoop(text))
            .Add(Way.FSharp, text => Peer.betweenWords(text, 0, 0)),
    ];

    [TailRec]
    private static long Sum(int n, long total) => n == 0 ? total : Sum(n - 1, total + n);

    [TailRec]
    private static int Collatz(long n, int steps) => n == 1 ? steps : n % 2 == 0 ? Collatz(n / 2, steps + 1) : Collatz((3 * n) + 1, steps + 1);

    [TailRec]
    private static int BetweenWords(string text, int at, int longest) =>
        at == text.Length ? longest : text[at] == ' ' ? BetweenWords(text, at + 1, longest) : InWord(text, at + 1, 1, longest);

    [TailRec]
    private static int InWord(string text, int at, int length, int longest) =>
        at == text.Length || text[at] == ' ' ? BetweenWords(text, at, Math.Max(length, longest)) : InWord(text, at + 1, length + 1, longest);

    private static long SumLoop(int n, long total)
    {
        for (; n != 0; n--)
        {
            total += n;
        }

        return total;
    }

    private static int CollatzLoop(long n, int steps)
    {
        for (; n != 1; steps++)
        {
            n = n % 2 == 0 ? n / 2 : (3 * n) + 1;
        }

        return steps;
    }

    private static int LongestWordLoop(string text)
    {
        int longest = 0, length = 0;
        foreach (char letter in text)
        {
            (longest, length) = letter == ' ' ? (Math.Max(longest, length), 0) : (longest, length + 1);
        }

        return Math.Max(longest, length);
    }
}
