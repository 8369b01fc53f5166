using Functional.Generators.Signatures;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Decides whether one call from a <c>[TailRec]</c> method to another, or to itself, can become a jump.</summary>
internal static class TailCallReader
{
    /// <summary>For a call that is half typed, or whose arguments depend on code that does not exist yet.</summary>
    public static readonly Refusal Unknown = Refusal.Unsupported("the types of its arguments are not known. Put them in variables whose types are written out.");

    /// <summary>Gives the call, or the reason against it.</summary>
    public static (TailCall? Call, Refusal? Refusal) Read(RecursiveMethod caller, RecursiveMethod callee, CallSite site)
    {
        if ((Indirect(site) ?? Foreign(caller, callee)) is { } distant)
        {
            return (null, distant);
        }

        var (position, leftover) = new PositionReader(caller, site).Read();
        if ((leftover ?? Pending(caller, position!) ?? OtherTypeArguments(caller, site) ?? Mismatch(caller, callee) ?? Unsupported(caller, callee)) is { } refusal)
        {
            return (null, refusal);
        }

        if (new ArgumentReader(caller, callee, site).Read() is not { } arguments)
        {
            return (null, Unknown);
        }

        return arguments.Select(argument => Unpassable(caller, argument, site)).FirstOrDefault(reason => reason is not null) is { } unpassable
            ? (null, unpassable)
            : (new TailCall(site, caller, callee, position!, arguments), null);
    }

    /// <summary>Why the call is not one that the method itself makes, to a known target.</summary>
    private static Refusal? Indirect(CallSite site) => site switch
    {
        _ when site.Syntax.Ancestors().FirstOrDefault(RecursiveMethod.IsFunction) is { } function => new(TailRecRules.InsideFunction, function switch
        {
            LocalFunctionStatementSyntax => "a local function",
            QueryBodySyntax => "a query",
            _ => "a lambda",
        }),
        { Operation: IMethodReferenceOperation } => new(TailRecRules.InsideFunction, "a delegate"),
        { Operation: IDynamicInvocationOperation } => Refusal.Unsupported("it is bound at run time. Give its arguments static types."),
        { Syntax: not InvocationExpressionSyntax } or { Operation.IsImplicit: true } => Refusal.Unsupported("the compiler makes it. Write the call out."),
        { Callee: { IsSealed: false, ContainingType: { IsSealed: false } } and ({ IsVirtual: true } or { IsOverride: true }) } => new(TailRecRules.Overridable, "an override"),
        _ => null,
    };

    private static Refusal? Foreign(RecursiveMethod caller, RecursiveMethod callee) => SymbolEqualityComparer.Default.Equals(TwinMethod.Owner(caller.Symbol), TwinMethod.Owner(callee.Symbol))
        ? null
        : new(TailRecRules.OpenCycle, "it is in another type. Move the methods into one type.");

    private static Refusal? Pending(RecursiveMethod caller, TailPosition position) =>
        (StatementFlow.PendingCleanUp(position.Exit, caller.Model)
            ?? (caller.Symbol.MethodImplementationFlags.HasFlag(System.Reflection.MethodImplAttributes.Synchronized) ? "the lock of the synchronized method" : null)) is { } pending
            ? new(TailRecRules.PendingCleanUp, pending)
            : null;

    private static Refusal? OtherTypeArguments(RecursiveMethod caller, CallSite site)
    {
        var target = site.Target.GetConstructedReducedFrom() ?? site.Target;
        List<ITypeSymbol> arguments = [.. Containers.Around(target).SelectMany(type => type.TypeArguments), .. target.TypeArguments];
        return arguments.Count == caller.TypeParameters.Count && arguments.Zip(caller.TypeParameters, caller.IsSame).All(same => same)
            ? null
            : new(TailRecRules.OtherTypeArguments, site.Target.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat));
    }

    private static Refusal? Mismatch(RecursiveMethod caller, RecursiveMethod callee)
    {
        var reason = callee switch
        {
            _ when caller == callee => null,
            _ when caller.IsAsync != callee.IsAsync => "only one of the two is async. Make both async, or neither.",
            _ when caller.IsIterator != callee.IsIterator => "only one of the two is an iterator. Make both iterators, or neither.",
            _ when caller.Symbol.RefKind != callee.Symbol.RefKind || Returned(caller) != Returned(callee) => "the two have different return types. Give them the same one.",
            _ => null,
        };
        return reason is null ? null : new(TailRecRules.OpenCycle, reason);
    }

    // Neither nullable annotations nor the names of tuple elements and type parameters make a difference.
    private static string Returned(RecursiveMethod method) => string.Join(" ", SignatureTypes.Parts(method.Symbol.ReturnType).Select(part => part switch
    {
        ITypeParameterSymbol parameter => FormattableString.Invariant($"`{method.TypeParameters.ToList().IndexOf(parameter)}"),
        IArrayTypeSymbol array => FormattableString.Invariant($"[{array.Rank}]"),
        _ => part.OriginalDefinition.GetDocumentationCommentId() ?? part.Name,
    }));

    private static Refusal? Unsupported(RecursiveMethod caller, RecursiveMethod callee) => callee switch
    {
        { IsAsync: true, IsIterator: false } when !Types.IsTask(caller.Symbol.ReturnType) => Refusal.Unsupported("an async method must return a Task or a ValueTask."),
        { IsAsync: true } when HasOwnBuilder(callee) => Refusal.Unsupported("its [AsyncMethodBuilder] would no longer see each call."),
        { Symbol.IsConditional: true } => Refusal.Unsupported("the method is [Conditional]. Move the recursion into one that is not."),
        _ when caller == callee && caller.StandInObstacle is { } obstacle => Refusal.Unsupported(obstacle),
        _ => null,
    };

    // The framework's builders differ only in what they allocate.
    private static bool HasOwnBuilder(RecursiveMethod method) => method.Symbol.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: "AsyncMethodBuilderAttribute", ConstructorArguments: [{ Value: ITypeSymbol builder }] }
        && !Types.Is(builder, "System.Runtime.CompilerServices", builder.Name));

    private static Refusal? Unpassable(RecursiveMethod caller, Argument argument, CallSite site) => argument switch
    {
        _ when caller.Memory.IsReachedBy(argument, _ => false) => Refusal.RoundMemory(argument.Target),
        { Operation: IInterpolatedStringHandlerCreationOperation } or { Operation.Parent: IInterpolatedStringHandlerCreationOperation } or { Operation.Parent.Parent: IInterpolatedStringHandlerCreationOperation } =>
            Refusal.Unsupported("it builds an interpolated string handler. Build that in a variable first."),
        { Passing: Passing.LateCopy, Source: null } when caller.IsAsync && site.Syntax.DescendantNodes().Any(node => node is AwaitExpressionSyntax) =>
            Refusal.Unsupported("its arguments await while it holds on to a struct. Await before the call."),
        _ => null,
    };
}
