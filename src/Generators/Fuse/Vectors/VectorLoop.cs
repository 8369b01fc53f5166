using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Sources;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>One input of a loop: the items of <paramref name="Run"/>, and the maps that they pass before any zip.</summary>
internal sealed record Lane(Run Run, ImmutableArray<Functions.Function> Maps);

/// <summary>Writes a vector loop ahead of a scalar one.</summary>
internal static class VectorLoop
{
    /// <summary>
    /// Gives the index at which the scalar loop is to go on, or null if nothing was written.
    /// With one lane, the index runs from its start to its end. With two, it runs from 0 to <paramref name="end"/>
    /// and counts from each lane's start, and <paramref name="combine"/> joins them.
    /// </summary>
    public static string? Write(Loop loop, ImmutableArray<Lane> lanes, Functions.Function? combine, string end, Route? route) => null;
}
