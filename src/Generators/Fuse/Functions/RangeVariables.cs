using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Functions;

/// <summary>
/// The function with which a query carries its range variables past a <c>from</c> or a <c>let</c>. The compiler puts
/// them in an anonymous object; here each stays in its variable.
/// </summary>
internal sealed record RangeVariables(ITypeSymbol ResultType, ImmutableArray<string> Parameters, string? LetName, Lambda? Let)
    : Function(ResultType, Let?.Effect ?? Effect.None)
{
    public override string? NameOf(int parameter) => Lambda.ReadableName(Parameters[parameter]);

    public override string Call(Loop loop, params Item[] arguments) => throw new NotFusableException("the query's range variables are needed as one object");

    public override Item Apply(Loop loop, string name, params Item[] arguments)
    {
        var variables = Lambda.ByName(Parameters, arguments);
        return new Item("", ResultType) { RangeVariables = Let is null ? variables : variables.SetItem(LetName!, Let.Apply(loop, LetName!, arguments)) };
    }
}
