using Peer = Functional.Perf.FSharp.Grids;

namespace Functional.Perf.Cases;

/// <summary><see cref="Array2D{T}"/> against F#'s module, on square grids. The size counts the cells.</summary>
internal static class Grids
{
    public static Benchmark[] All() =>
    [
        Of("init")
            .Add(Way.Ours, side => Initialize(side))
            .Add(Way.FSharp, side => Peer.init(side)),

        Of("map")
            .Add(Way.Ours, Initialize, grid => grid.Map(x => (x * 3) + 1))
            .Add(Way.FSharp, Peer.init, grid => Peer.map(grid)),
    ];

    private static Benchmark<int> Of(string name) => new(Group.Array2D, name, [10_000, 1_000_000], cells => (int)Math.Sqrt(cells));

    private static Array2D<int> Initialize(int side) => Array2D.Initialize(side, side, (row, column) => row * column);
}
