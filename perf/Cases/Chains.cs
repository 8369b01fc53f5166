using static Functional.Prelude;
using Either = LanguageExt.Either<string, int>;
using Maybe = LanguageExt.Option<int>;
using Peer = Functional.Perf.FSharp.Chains;

namespace Functional.Perf.Cases;

/// <summary>A chain of option or result functions, run once for each item. F# uses its struct option.</summary>
internal static partial class Chains
{
    public static Benchmark[] All() =>
    [
        new Benchmark<int[]>(Group.Chains, "option", [1_000], Suite.Digits)
            .Add(Way.Fused, xs => FusedOptions(xs))
            .Add(Way.Ours, xs => Options(xs))
            .Add(Way.FSharp, xs => Peer.option(xs))
            .Add(Way.LanguageExt, xs => Maybes(xs)),

        new Benchmark<int[]>(Group.Chains, "result", [1_000], Suite.Digits)
            .Add(Way.Fused, xs => FusedResults(xs))
            .Add(Way.Ours, xs => Results(xs))
            .Add(Way.FSharp, xs => Peer.result(xs))
            .Add(Way.LanguageExt, xs => Eithers(xs)),
    ];

    [Fuse]
    private static int FusedOptions(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            total += Some(item).Filter(x => x > 1).Map(x => x * 3).Bind(x => x % 2 == 0 ? Some(x / 2) : None).DefaultValue(-1);
        }

        return total;
    }

    private static int Options(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            total += Some(item).Filter(x => x > 1).Map(x => x * 3).Bind(x => x % 2 == 0 ? Some(x / 2) : None).DefaultValue(-1);
        }

        return total;
    }

    private static int Maybes(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            total += Maybe.Some(item).Filter(x => x > 1).Map(x => x * 3).Bind(x => x % 2 == 0 ? Maybe.Some(x / 2) : Maybe.None).IfNone(-1);
        }

        return total;
    }

    [Fuse]
    private static int FusedResults(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            Result<int, string> start = item > 1 ? Ok(item) : Error("small");
            total += start.Map(x => x * 3).Bind<int>(x => x % 2 == 0 ? Ok(x / 2) : Error("odd")).DefaultValue(-1);
        }

        return total;
    }

    private static int Results(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            Result<int, string> start = item > 1 ? Ok(item) : Error("small");
            total += start.Map(x => x * 3).Bind<int>(x => x % 2 == 0 ? Ok(x / 2) : Error("odd")).DefaultValue(-1);
        }

        return total;
    }

    private static int Eithers(int[] xs)
    {
        int total = 0;
        foreach (int item in xs)
        {
            var start = item > 1 ? Either.Right(item) : Either.Left("small");
            total += start.Map(x => x * 3).Bind(x => x % 2 == 0 ? Either.Right(x / 2) : Either.Left("odd")).IfLeft(-1);
        }

        return total;
    }
}
