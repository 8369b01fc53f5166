using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Functions;

/// <summary>What an operator was given as a delegate.</summary>
internal abstract record Function(ITypeSymbol ResultType, Effect Effect)
{
    /// <summary>The user's name for a parameter, where there is one.</summary>
    public virtual string? NameOf(int parameter) => null;

    /// <summary>An expression that converts to <see cref="ResultType"/>. It is to be written once, at this place.</summary>
    public abstract string Call(Loop loop, params Item[] arguments);

    /// <summary>The same for a place that does not convert it, such as an operand.</summary>
    public virtual string CallConverted(Loop loop, params Item[] arguments) => Call(loop, arguments);

    /// <summary>Writes the call, and gives the variable that holds its result.</summary>
    public virtual Item Apply(Loop loop, string name, params Item[] arguments) => loop.Local(ResultType, name, Call(loop, arguments));
}
