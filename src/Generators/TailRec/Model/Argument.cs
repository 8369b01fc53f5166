namespace Functional.Generators.TailRec;

/// <summary>How an argument gets to the next round.</summary>
internal enum Passing
{
    /// <summary>It is evaluated to a value. If the input is a reference, the loop keeps the value for it to refer to.</summary>
    Value,

    /// <summary>It is a variable that outlives the round, and the input refers to it.</summary>
    Reference,

    /// <summary>It is a variable that is copied once all arguments have run, and then passed as a <see cref="Value"/>.</summary>
    LateCopy,
}

/// <summary>What a tail call gives to one input of the next round.</summary>
/// <param name="Target">The input.</param>
/// <param name="Passing">How it gets there.</param>
internal sealed record Argument(Input Target, Passing Passing)
{
    /// <summary>The user's expression, or with <see cref="Collection"/> its items. Empty if the compiler supplies the argument.</summary>
    public IReadOnlyList<ExpressionSyntax> Expressions { get; init; } = [];

    /// <summary>The code for an argument that the compiler supplies.</summary>
    public string? Supplied { get; init; }

    /// <summary>The <c>?.F</c> whose tested value is the argument.</summary>
    public MemberBindingExpressionSyntax? Binding { get; init; }

    /// <summary>Whether <see cref="Expressions"/> are the items of a <c>params</c> collection.</summary>
    public bool Collection { get; init; }

    /// <summary>The bound expression, with the conversions that the compiler adds.</summary>
    public IOperation? Operation { get; init; }

    /// <summary>The caller's own input, if the argument is just that.</summary>
    public Input? Source { get; init; }

    /// <summary>Whether it has its own type, and no code runs to convert it, so that it can stand in a tuple.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Whether the input refers to a copy, for which the loop needs a variable.</summary>
    public bool NeedsStorage => Target.IsReference && Passing != Passing.Reference;
}
