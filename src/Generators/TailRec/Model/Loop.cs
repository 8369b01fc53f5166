namespace Functional.Generators.TailRec;

/// <summary>The ways to write a loop, from the plainest to the most general.</summary>
internal enum LoopShape
{
    /// <summary>The twin assigns its own parameters and starts again.</summary>
    InPlace,

    /// <summary>One method holds every body, and each round has its own copy of the parameters.</summary>
    Shared,

    /// <summary>Each round is a call, which returns to a small loop before the next is made.</summary>
    Driven,
}

/// <summary>Methods that reach each other through tail calls, and so run as one loop.</summary>
/// <param name="Methods">The methods, in the order of the source.</param>
/// <param name="Calls">The calls that become jumps.</param>
/// <param name="Shape">How the loop is written.</param>
/// <param name="Slots">The variables that carry the inputs from round to round.</param>
internal sealed record Loop(IReadOnlyList<RecursiveMethod> Methods, IReadOnlyList<TailCall> Calls, LoopShape Shape, Slots Slots)
{
    /// <summary>The method beside whose twin the loop is written.</summary>
    public RecursiveMethod Leader => Methods[0];

    public bool BuildsList { get; } = Calls.Any(call => call.Position.IsUnderCons);

    public bool KeepsReceiver { get; } = Calls.All(call => call.KeepsReceiver);
}
