using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Stages;
using Functional.Generators.Fuse.Vectors;

namespace Functional.Generators.Fuse.Loops;

/// <summary>A stage on a <see cref="Route"/>, with the names of the variables in which it keeps count.</summary>
internal abstract record RouteStep
{
    /// <summary>A function of the item, which follows <paramref name="Outer"/> in its arguments if that is given.</summary>
    public sealed record Map(Function Function, RouteIndex? Index = null, Item? Outer = null) : RouteStep;

    public sealed record Filter(Function Predicate, RouteIndex? Index = null) : RouteStep;

    public sealed record TakeWhile(Function Predicate, RouteIndex? Index) : RouteStep;

    public sealed record Take(string Left) : RouteStep;

    /// <summary>A zip with an indexed source, whose next item is at <paramref name="Position"/>.</summary>
    public sealed record Zip(Lane Other, string Position, Function Combine) : RouteStep;

    public sealed record Flatten(Inner Inner, Function? Combine) : RouteStep;
}

/// <summary>The counter of an indexed function, and whether that takes it as its first argument.</summary>
internal sealed record RouteIndex(string Variable, bool IsFirst);
