using Peer = Functional.Perf.FSharp.Expanding;

namespace Functional.Perf.Cases;

/// <summary>Expanding statistics against Deedle's. Both store every value of the result.</summary>
internal static class Statistics
{
    public static Benchmark[] All() =>
    [
        Of("mean")
            .Add(Way.Ours, xs => xs.ToSeq().ExpandingMean().ToArray())
            .Add(Way.Deedle, Peer.ofArray, series => Peer.mean(series)),

        Of("variance")
            .Add(Way.Ours, xs => xs.ToSeq().ExpandingVariance().ToArray())
            .Add(Way.Deedle, Peer.ofArray, series => Peer.variance(series)),

        Of("max")
            .Add(Way.Ours, xs => xs.ToSeq().ExpandingMax().ToArray())
            .Add(Way.Deedle, Peer.ofArray, series => Peer.max(series)),
    ];

    private static Benchmark<double[]> Of(string name) => new(Group.Expanding, name, [100_000], size =>
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, size).Select(_ => 100 * random.NextDouble())];
    });
}
