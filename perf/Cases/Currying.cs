namespace Functional.Perf.Cases;

/// <summary><c>[Curry]</c> against the lambdas that one would write by hand.</summary>
internal static partial class Currying
{
    public static Benchmark[] All() =>
    [
        new Benchmark<int[]>(Group.Curry, "applyOnce", [1_000], Suite.Digits)
            .Add(Way.Ours, xs => Total(xs, Volume(xs[0], xs[1])))
            .Add(Way.Lambda, xs => Total(xs, ByHand(xs[0], xs[1]))),

        new Benchmark<int[]>(Group.Curry, "applyEach", [1_000], Suite.Digits)
            .Add(Way.Ours, xs => Total(xs, x => Volume(x)(x)(x)))
            .Add(Way.Lambda, xs => Total(xs, x => ByHand(x)(x)(x))),
    ];

    [Curry]
    private static int Volume(int width, int height, int depth) => width * height * depth;

    private static Func<int, int> ByHand(int width, int height) => depth => Volume(width, height, depth);

    private static Func<int, Func<int, int>> ByHand(int width) => height => depth => Volume(width, height, depth);

    private static int Total(int[] xs, Func<int, int> function)
    {
        int total = 0;
        foreach (int x in xs)
        {
            total += function(x);
        }

        return total;
    }
}
