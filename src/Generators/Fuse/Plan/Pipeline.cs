using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Plan;

/// <summary>One pipeline, whichever vocabulary the user wrote it in, ready to be written as a loop.</summary>
/// <param name="Operation">The sink's call, the <c>foreach</c>, or a query over options or results.</param>
/// <param name="Setup">The arguments and their checks.</param>
/// <param name="Sink">The steps.</param>
/// <param name="Code">The user's code that moves into the loop.</param>
/// <param name="Calls">The operator calls that the loop replaces, the last one first.</param>
internal sealed record Pipeline(IOperation Operation, ImmutableArray<Setup> Setup, Sink Sink, ImmutableArray<UserCode> Code, ImmutableArray<IOperation> Calls)
{
    /// <summary>Conditions on the arguments under which only the pipeline as written behaves as it should.</summary>
    public ImmutableArray<Func<Loop, string>> Exceptions { get; init; } = [];
}
