using Functional.Generators.Attributes;
using Functional.Generators.Bodies;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Chooses the plainest loop that runs a cycle of tail calls as the recursion would.</summary>
internal static class LoopPlanner
{
    /// <summary>Gives the loop, unless it has to <paramref name="refuse"/> every call.</summary>
    public static Loop? Plan(IReadOnlyList<RecursiveMethod> methods, List<TailCall> calls, Action<TailCall, Refusal> refuse)
    {
        var slots = new Slots(methods);
        AddStorage(slots, calls);
        List<TailCall> kept = [.. calls.Where(call => Keeps(call, ReusedStorage(call, slots)))];
        var shape = ShapeOf(methods, kept);
        var obstacle = shape switch
        {
            _ when methods[0].IsAsync => AsyncObstacle(methods, kept, shape),
            _ when MovesReferenceToPointer(methods, kept, shape) => "it passes a pointer by reference. Use 'nint'.",
            LoopShape.Driven when methods.Any(method => !method.Symbol.IsStatic && method.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None)) =>
                "its interface has 'in' or 'out' type parameters, which the loop cannot pass by reference. Make the method static.",
            _ => null,
        };
        kept.RemoveAll(call => !Keeps(call, obstacle is null ? null : Refusal.Unsupported(obstacle)));
        return kept.Count == 0 ? null : new Loop(methods, kept, methods[0].IsAsync && shape == LoopShape.Driven ? LoopShape.Shared : shape, slots);

        bool Keeps(TailCall call, Refusal? refusal)
        {
            if (refusal is not null)
            {
                refuse(call, refusal);
            }

            return refusal is null;
        }
    }

    /// <summary>Whether the argument hands a read-only input on to another slot, which must take its copy along if it has one.</summary>
    public static bool MovesStorage(Argument argument, Slots slots) =>
        argument is { Passing: Passing.Reference, Target.IsReadOnlyReference: true, Source: { IsReadOnlyReference: true } source }
        && slots[source].HasStorage
        && slots[source] != slots[argument.Target];

    /// <summary>Whether the slot already holds the argument.</summary>
    public static bool IsInSlot(Argument argument, TailCall call, Slots slots) =>
        argument is { Source: { } source, NeedsStorage: false } && slots[source] == slots[argument.Target] && !call.Caller.Changes(source);

    private static void AddStorage(Slots slots, List<TailCall> calls)
    {
        while (calls.SelectMany(call => call.Arguments)
            .FirstOrDefault(argument => !slots[argument.Target].HasStorage && (argument.NeedsStorage || MovesStorage(argument, slots))) is { } copied)
        {
            slots[copied.Target].HasStorage = true;
        }
    }

    private static Refusal? ReusedStorage(TailCall call, Slots slots) => call.Arguments.FirstOrDefault(argument =>
        !(argument.Passing == Passing.Reference && argument.Source is { } source && !call.Caller.Changes(source) && (IsInSlot(argument, call, slots) || MovesStorage(argument, slots)))
        && call.Caller.Memory.IsReachedBy(argument, input => slots[input].HasStorage)) is { } reused
            ? Refusal.RoundMemory(reused.Target)
            : null;

    private static LoopShape ShapeOf(IReadOnlyList<RecursiveMethod> methods, List<TailCall> calls)
    {
        var first = methods[0];
        var keepsReceiver = calls.All(call => call.KeepsReceiver);
        if (methods.Any(method => method.AllocatesOnStack) || EndsListInFusedLoop(methods, calls))
        {
            return LoopShape.Driven;
        }

        if (methods.Count == 1 && (keepsReceiver || first.Receiver?.Parameter is not null) && !ClosureSeesChange(first, calls))
        {
            return LoopShape.InPlace;
        }

        // A parameter becomes a local there, and only a plain one means just the same as a local.
        return keepsReceiver
            && CanShareMethod(methods)
            && methods.All(method => method.Symbol.IsReadOnly == first.Symbol.IsReadOnly && method.Inputs.All(input => input.IsReceiver || input is { IsReference: false, IsScoped: false }))
                ? LoopShape.Shared
                : LoopShape.Driven;
    }

    // [Fuse] has written such a loop already, so its 'return' can no longer be made to put the gathered heads in front.
    private static bool EndsListInFusedLoop(IReadOnlyList<RecursiveMethod> methods, List<TailCall> calls) =>
        calls.Any(call => call.Position.IsUnderCons)
        && methods.Where(method => KnownAttribute.Fuse.IsOn(method.Symbol))
            .SelectMany(method => method.Syntax.DescendantNodes(node => !RecursiveMethod.IsFunction(node)).OfType<ReturnStatementSyntax>())
            .SelectMany(exit => exit.Ancestors().OfType<CommonForEachStatementSyntax>())
            .Any(loop => loop.Expression.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax or QueryExpressionSyntax));

    private static bool ClosureSeesChange(RecursiveMethod method, List<TailCall> calls) => calls.SelectMany(call => call.Arguments).Any(argument =>
        argument.Target is { Parameter: not null } input && method.Captures(input.Name) && (argument.Source != input || method.Changes(input)));

    /// <summary>Whether every name in each body means the same beside the first.</summary>
    private static bool CanShareMethod(IReadOnlyList<RecursiveMethod> methods)
    {
        var scope = Scope(methods[0]);
        return methods.All(method => SymbolEqualityComparer.Default.Equals(method.Symbol.ContainingType, methods[0].Symbol.ContainingType) && Scope(method) == scope);

        static string Scope(RecursiveMethod method) => string.Join("|", method.Syntax.Ancestors()
            .Select(node => node switch
            {
                CompilationUnitSyntax file => file.Externs.ToString() + file.Usings,
                BaseNamespaceDeclarationSyntax space => space.Externs.ToString() + space.Usings,
                _ => "",
            })
            .Concat(Defines.Of(method.Syntax.SyntaxTree))
            .Concat(method.TypeParameters.Select(parameter => parameter.Name)));
    }

    // A round that is an async call of its own would lose its AsyncLocal values and its synchronization context when it returns.
    private static string? AsyncObstacle(IReadOnlyList<RecursiveMethod> methods, List<TailCall> calls, LoopShape shape) => shape switch
    {
        not LoopShape.Driven => null,
        _ when methods.Any(method => method.AllocatesOnStack) => "an async method uses 'stackalloc'. Move that into a method of its own.",
        _ when EndsListInFusedLoop(methods, calls) => "an async method with [Fuse] that builds a list cannot return from a 'foreach' over a pipeline. Return after the loop.",
        _ when !CanShareMethod(methods) => "async methods that call each other must have the same usings, #define lines, extension block and type parameter names.",
        _ when calls.All(call => call.KeepsReceiver) => "async methods that call each other must all be readonly, or none.",
        _ => methods.Select(ReceiverObstacle).FirstOrDefault(reason => reason is not null) is { } reason
            ? $"an async method that goes on with another receiver cannot {reason}."
            : null,
    };

    /// <summary>Why <see cref="ReceiverRewriter"/> could not make the body run on a variable in place of <c>this</c>.</summary>
    private static string? ReceiverObstacle(RecursiveMethod method) => method switch
    {
        { Symbol.ContainingType.IsExtension: true } => "be an extension member that captures its receiver or is in a cycle",
        { Symbol: { IsReadOnly: true, ContainingType.IsReadOnly: false } } => "be a readonly member of a mutable struct",
        { HasUnboundCode: true } => "use another generator's members",
        _ when KnownAttribute.Fuse.IsOn(method.Symbol) => "have [Fuse]",
        _ => method.Source.Operation.Descendants().Select(operation => operation switch
        {
            IInstanceReferenceOperation { Syntax: BaseExpressionSyntax } => "use 'base'",
            IParameterReferenceOperation { Parameter: var parameter } when Variables.IsPrimary(parameter) && !CanUseProperty(operation, method) =>
                $"use '{parameter.Name}' in this way. Keep it in a field",
            _ => null,
        }).FirstOrDefault(reason => reason is not null),
    };

    // A property is no variable, and has another name.
    private static bool CanUseProperty(IOperation use, RecursiveMethod method) =>
        method.Symbol.ContainingType.IsReferenceType
        && use.Parent is not IArgumentOperation { Parameter.RefKind: not RefKind.None }
        && use.Syntax.Parent is not (AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } or ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax } or RefExpressionSyntax)
        && use.Parent is not (ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } or IIncrementOrDecrementOperation { OperatorMethod.IsStatic: false })
        && (Mutations.IsAssigned(use) || !Mutations.MayChange(use))
        && (use.Type is not { } type || !Mutations.IsMutableStruct(type)
            || use.Parent is not (IInvocationOperation or IMemberReferenceOperation or IConditionalAccessOperation or IInlineArrayAccessOperation));

    // A pointer cannot be a type argument of the methods that carry a reference.
    private static bool MovesReferenceToPointer(IReadOnlyList<RecursiveMethod> methods, List<TailCall> calls, LoopShape shape) =>
        methods.Any(method => method.Inputs.Any(input => input.IsReference && Types.IsPointer(input.Type)) || (method.Symbol.RefKind != RefKind.None && Types.IsPointer(method.Symbol.ReturnType)))
        && (shape != LoopShape.InPlace || calls.SelectMany(call => call.Arguments).Any(argument => argument.Target.IsReference && argument.Source != argument.Target));
}
