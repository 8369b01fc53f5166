namespace Functional.Generators.TailRec;

/// <summary>A call that can become a jump.</summary>
/// <param name="Site">The call.</param>
/// <param name="Caller">The method that makes it.</param>
/// <param name="Callee">The method that it reaches.</param>
/// <param name="Position">How its result leaves the caller.</param>
/// <param name="Arguments">One for each input of the callee, in the order in which they are evaluated.</param>
internal sealed record TailCall(CallSite Site, RecursiveMethod Caller, RecursiveMethod Callee, TailPosition Position, IReadOnlyList<Argument> Arguments)
{
    public InvocationExpressionSyntax Syntax => (InvocationExpressionSyntax)Site.Syntax;

    /// <summary>Whether the next round runs on this round's receiver, or both have none.</summary>
    public bool KeepsReceiver => Arguments.FirstOrDefault(argument => argument.Target.IsReceiver) is { } receiver
        ? receiver is { Source: { IsReceiver: true } own, NeedsStorage: false } && (own.Parameter is null || !Caller.Changes(own))
        : Caller.Receiver is null;
}

/// <summary>How the result of a tail call leaves its method.</summary>
/// <param name="Exit">A <c>return</c>, an expression body, an expression statement or a <c>foreach</c> that yields.</param>
/// <param name="IsUnderCons">Whether items are put in front of the result on the way.</param>
internal sealed record TailPosition(SyntaxNode Exit, bool IsUnderCons);
