using System.Collections.Immutable;
using Peer = Functional.Perf.FSharp.Lists;

namespace Functional.Perf.Cases;

/// <summary><see cref="ConsList{T}"/> against other immutable lists. LanguageExt's is its <c>Seq</c>, made strict.</summary>
internal static class Lists
{
    public static Benchmark[] All() =>
    [
        Of("build")
            .Add(Way.Ours, xs => Build(xs))
            .Add(Way.FSharp, xs => Peer.build(xs))
            .Add(Way.ImmutableList, xs => BuildImmutable(xs))
            .Add(Way.LanguageExt, xs => BuildLanguageExt(xs)),

        Of("map")
            .Add(Way.Ours, ConsList.OfArray, list => list.Map(x => (x * 3) + 1))
            .Add(Way.FSharp, Peer.ofArray, list => Peer.map(list))
            .Add(Way.ImmutableList, BuildImmutable, list => list.ConvertAll(x => (x * 3) + 1))
            .Add(Way.LanguageExt, BuildLanguageExt, list => list.Map(x => (x * 3) + 1).Strict()),

        Of("filter")
            .Add(Way.Ours, ConsList.OfArray, list => list.Filter(x => x % 2 == 0))
            .Add(Way.FSharp, Peer.ofArray, list => Peer.filter(list))
            .Add(Way.ImmutableList, BuildImmutable, list => list.FindAll(x => x % 2 == 0))
            .Add(Way.LanguageExt, BuildLanguageExt, list => list.Filter(x => x % 2 == 0).Strict()),

        Of("fold")
            .Add(Way.Ours, ConsList.OfArray, list => list.Fold((total, x) => total + x, 0))
            .Add(Way.FSharp, Peer.ofArray, list => Peer.fold(list))
            .Add(Way.ImmutableList, BuildImmutable, list => list.Aggregate(0, (total, x) => total + x))
            .Add(Way.LanguageExt, BuildLanguageExt, list => list.Fold(0, (total, x) => total + x)),

        Of("reverse")
            .Add(Way.Ours, ConsList.OfArray, list => list.Reverse())
            .Add(Way.FSharp, Peer.ofArray, list => Peer.reverse(list))
            .Add(Way.ImmutableList, BuildImmutable, list => ImmutableList.CreateRange(Enumerable.Reverse(list)))
            .Add(Way.LanguageExt, BuildLanguageExt, list => LanguageExt.Seq.rev(list).Strict()),
    ];

    private static Benchmark<int[]> Of(string name) => new(Group.ConsList, name, [1_000], Suite.Digits);

    private static ConsList<int> Build(int[] xs)
    {
        ConsList<int> list = [];
        for (int i = xs.Length - 1; i >= 0; i--)
        {
            list = list.Cons(xs[i]);
        }

        return list;
    }

    private static ImmutableList<int> BuildImmutable(int[] xs)
    {
        var builder = ImmutableList.CreateBuilder<int>();
        foreach (int x in xs)
        {
            builder.Add(x);
        }

        return builder.ToImmutable();
    }

    private static LanguageExt.Seq<int> BuildLanguageExt(int[] xs)
    {
        var list = LanguageExt.Seq<int>.Empty;
        foreach (int x in xs)
        {
            list = list.Add(x);
        }

        return list;
    }
}
