using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Loops;

/// <summary>Everything downstream of a step.</summary>
/// <param name="Name">What to call the item's variable.</param>
/// <param name="Accept">Writes the code for one item.</param>
internal sealed record Consumer(string Name, Action<Item> Accept)
{
    /// <summary>Whether its code is short enough to be written more than once.</summary>
    public bool IsRepeatable { get; init; }

    /// <summary>Writes what it does with the number of items, if that is known before the first.</summary>
    public Action<string>? Reserve { get; init; }

    /// <summary>The same as data, for as long as each stage before the sink is a <see cref="RouteStep"/>.</summary>
    public Route? Route { get; init; }

    /// <summary>A consumer that applies a stage on the way to this one.</summary>
    public Consumer Behind(RouteStep? step, string name, Action<Item> accept) =>
        new(name, accept) { Route = step is null || Route is null ? null : Route with { Steps = Route.Steps.Insert(0, step) } };
}

/// <summary>The way from a step to the sink.</summary>
/// <param name="Sink">The sink.</param>
/// <param name="Variables">The sink's state, in the order that the sink documents.</param>
/// <param name="Steps">The stages, upstream first.</param>
internal sealed record Route(Sink Sink, ImmutableArray<string> Variables, ImmutableList<RouteStep> Steps);
