using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>
/// Finds arguments that may point into the round that passes them: at its locals, its value parameters, its temporaries
/// or its <c>stackalloc</c> memory. It follows everything that a variable is ever given, in whatever order.
/// </summary>
internal sealed class RoundMemory(RecursiveMethod method)
{
    private ILookup<ISymbol, Trail> Assignments => field ??=
        method.Source.Operation.Descendants().SelectMany(Assigned).ToLookup(entry => entry.Variable, entry => entry.Value, (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);

    /// <summary>Whether the argument may point into the round, or at what an input refers to for which <paramref name="counts"/> holds.</summary>
    public bool IsReachedBy(Argument argument, Func<Input, bool> counts)
    {
        if (argument.Operation is not { } operation)
        {
            return argument is { Source: { } source, Passing: Passing.Reference } && counts(source);
        }

        var pending = new Stack<Trail>([new(operation, AsReference: false), new(operation, argument.Passing == Passing.Reference)]);
        var seen = new HashSet<Trail>();
        while (pending.Count > 0)
        {
            if (pending.Pop() is var trail && !seen.Add(trail))
            {
                continue;
            }

            if ((trail.AsReference ? BehindReference(trail.Operation, counts) : BehindValue(trail.Operation)) is not { } next)
            {
                return true;
            }

            foreach (var step in next)
            {
                pending.Push(step);
            }
        }

        return false;
    }

    /// <summary>Where the variable may lie, or null if that is in the round.</summary>
    private IEnumerable<Trail>? BehindReference(IOperation variable, Func<Input, bool> counts) => variable switch
    {
        _ when Variables.Container(variable) is { } container => [new(container, AsReference: true)],
        IInvalidOperation => ValuesIn(variable),
        _ when Variables.Access(variable, method) == RefKind.None || Variables.Local(variable) is not null => null,
        ILocalReferenceOperation reference => Given(reference.Local, asReference: true).Concat(Given(reference.Local, asReference: false).Where(IsLoopedOver)),
        IParameterReferenceOperation { Parameter: var parameter } when !Variables.IsPrimary(parameter) =>
            method.Inputs.Any(input => SymbolEqualityComparer.Default.Equals(input.Parameter, parameter) && counts(input)) ? null : Given(parameter, asReference: true),
        IParameterReferenceOperation or IInstanceReferenceOperation => method.Receiver is { IsReference: true } receiver && counts(receiver) ? null : [],
        IConditionalOperation choice => [new(choice.WhenTrue, AsReference: true), new(choice.WhenFalse!, AsReference: true)],
        ISimpleAssignmentOperation assignment => [new(assignment.Value, AsReference: true)],
        IArrayElementReferenceOperation => [],
        _ => Ingredients(variable),
    };

    /// <summary>Where an address in the value may come from, or null if that is the round.</summary>
    private IEnumerable<Trail>? BehindValue(IOperation value) => value switch
    {
        { Type: { } type } when !Types.CanHoldAddress(type) => [],
        { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax } => null,
        ICollectionExpressionOperation collection when Types.IsRefLike(value.Type!) && !IsStaticData(collection) => null,
        IAnonymousFunctionOperation => [],
        IAddressOfOperation address => [new(address.Reference, AsReference: true)],
        IFieldReferenceOperation { Field.IsFixedSizeBuffer: true, Instance: { } instance } => [new(instance, AsReference: true)],
        IInlineArrayAccessOperation { Instance: var array } when Types.IsSpan(value.Type) => [new(array, AsReference: true)],
        IConversionOperation conversion when conversion.GetConversion().IsInlineArray || conversion.OperatorMethod is { Parameters: [{ RefKind: not RefKind.None }] } =>
            [new(conversion.Operand, AsReference: true), new(conversion.Operand, AsReference: false)],
        ILocalReferenceOperation reference => Given(reference.Local, asReference: false),
        IParameterReferenceOperation reference => Given(reference.Parameter, asReference: false),
        _ => Ingredients(value),
    };

    private IEnumerable<Trail> Given(ISymbol variable, bool asReference) => Assignments[variable].Where(trail => trail.AsReference == asReference);

    private static bool IsLoopedOver(Trail trail) => trail.Operation.Parent is IForEachLoopOperation;

    private static bool IsStaticData(ICollectionExpressionOperation collection) =>
        collection.Elements.IsEmpty
        || (collection.Type is INamedTypeSymbol { Name: "ReadOnlySpan", TypeArguments: [{ SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_UInt64 }] }
            && collection.Elements.All(element => element.ConstantValue.HasValue));

    /// <summary>What a result may be made from: the values that go in, and the references that the callee may keep.</summary>
    private static IEnumerable<Trail> Ingredients(IOperation operation)
    {
        var (member, instance) = operation switch
        {
            IInvocationOperation call => (call.TargetMethod, call.Instance),
            IPropertyReferenceOperation reference => ((ISymbol)reference.Property, reference.Instance),
            _ => (null, null),
        };
        var kept = operation.ChildOperations.OfType<IArgumentOperation>()
            .Where(argument => argument.Parameter is { RefKind: not RefKind.None } parameter && MayKeep(parameter))
            .Select(argument => argument.Value);
        return ValuesIn(operation).Concat(kept.Concat(instance is not null && KeepsReceiver(member!) ? [instance] : []).Select(variable => new Trail(variable, AsReference: true)));
    }

    private static IEnumerable<Trail> ValuesIn(IOperation operation) => operation.ChildOperations
        .Where(child => child is not IArgumentOperation { Parameter: { ScopedKind: ScopedKind.ScopedValue } parameter } || MayKeep(parameter))
        .Select(child => new Trail(child, AsReference: false));

    // These two classes exist to get round 'scoped'.
    private static bool MayKeep(IParameterSymbol parameter) => parameter.ScopedKind == ScopedKind.None || parameter.ContainingType?.Name is "Unsafe" or "MemoryMarshal";

    private static bool KeepsReceiver(ISymbol member) =>
        member.ContainingType.ExtensionParameter is { RefKind: not RefKind.None }
        || new[] { member, (member as IPropertySymbol)?.GetMethod }.Any(symbol =>
            symbol is not null && CopiedAttributes.Has(symbol, "System.Diagnostics.CodeAnalysis", "UnscopedRefAttribute"));

    private static IEnumerable<(ISymbol Variable, Trail Value)> Assigned(IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation { Parent: IForEachLoopOperation loop } declarator => Gives([declarator.Symbol], loop.Collection, isReference: false),
        IVariableDeclaratorOperation declarator when declarator.GetVariableInitializer() is { } initializer => Gives([declarator.Symbol], initializer.Value, declarator.Symbol.IsRef),
        IAssignmentOperation assignment => Gives(Mentioned(assignment.Target), assignment.Value, assignment is ISimpleAssignmentOperation { IsRef: true }),
        IPatternOperation pattern when Declared(pattern) is { } variable && Tested(pattern) is { } tested => Gives([variable], tested, isReference: false),

        // A call may store any of its arguments in a struct that it gets by reference.
        IInvocationOperation call =>
            from variable in call.Arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out).Select(argument => argument.Value)
                .Concat(call is { Instance.Type.IsValueType: true, TargetMethod: { IsReadOnly: false, ContainingType.IsReadOnly: false } } ? [call.Instance] : [])
                .Where(variable => variable.Type is { } type && Types.CanHoldAddress(type))
                .SelectMany(Mentioned)
            from value in ValuesIn(call)
            select (variable, value),
        _ => [],
    };

    private static IEnumerable<(ISymbol, Trail)> Gives(IEnumerable<ISymbol> variables, IOperation value, bool isReference) =>
        variables.SelectMany(variable => new[] { (variable, new Trail(value, AsReference: false)), (variable, new Trail(value, isReference)) });

    private static IEnumerable<ISymbol> Mentioned(IOperation target) => target.DescendantsAndSelf()
        .Select(part => (part as ILocalReferenceOperation)?.Local ?? (ISymbol?)(part as IParameterReferenceOperation)?.Parameter).OfType<ISymbol>();

    private static ISymbol? Declared(IPatternOperation pattern) => pattern switch
    {
        IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
        IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
        IListPatternOperation list => list.DeclaredSymbol,
        _ => null,
    };

    private static IOperation? Tested(IOperation pattern)
    {
        var test = pattern.Parent;
        while (test is not (null or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation))
        {
            test = test.Parent;
        }

        return test?.ChildOperations.First();
    }

    /// <summary>An expression, taken for its value or for the variable that it is.</summary>
    private readonly record struct Trail(IOperation Operation, bool AsReference);
}
