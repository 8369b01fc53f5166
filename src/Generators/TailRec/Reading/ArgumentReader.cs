using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>
/// Pairs a call's arguments with the callee's inputs. It reads the syntax, because a call with an argument from another
/// generator is not bound.
/// </summary>
internal sealed class ArgumentReader(RecursiveMethod caller, RecursiveMethod callee, CallSite site)
{
    private readonly InvocationExpressionSyntax _call = (InvocationExpressionSyntax)site.Syntax;
    private readonly IInvocationOperation? _bound = site.Operation as IInvocationOperation;

    /// <summary>The arguments in the order in which they run, or null if they cannot be told yet.</summary>
    public List<Argument>? Read()
    {
        // The written arguments go to the last inputs. One more before them is the value before the dot.
        var parameters = StandIn.Is(site.Target) ? site.Target.Parameters[..^1] : site.Target.Parameters;
        if (_bound is { Arguments: [{ Syntax: not ArgumentSyntax, ArgumentKind: ArgumentKind.Explicit, Parameter.Ordinal: 0 } first, ..], TargetMethod.IsExtensionMethod: true }
            && !_call.ArgumentList.Span.Contains(first.Syntax.Span))
        {
            parameters = parameters.RemoveAt(0);
        }

        int skipped = callee.Inputs.Count - parameters.Length;
        List<Argument?> arguments = skipped == 0 ? [] : [Receiver(callee.Inputs[0])];
        var written = _call.ArgumentList.Arguments;
        var byParameter = written.Select((argument, position) => (Syntax: argument, Index: IndexOf(argument, position, parameters))).ToLookup(pair => pair.Index, pair => pair.Syntax);
        if (byParameter.Contains(-1))
        {
            return null;
        }

        foreach (int index in byParameter.Select(group => group.Key).Union(Enumerable.Range(0, parameters.Length)))
        {
            arguments.Add(ForParameter(parameters[index], callee.Inputs[index + skipped], [.. byParameter[index]]));
        }

        return arguments.Contains(null) ? null : [.. arguments.OfType<Argument>()];
    }

    private static int IndexOf(ArgumentSyntax argument, int position, ImmutableArray<IParameterSymbol> parameters) => argument.NameColon is { } name
        ? parameters.Select(parameter => parameter.Name).ToList().IndexOf(name.Name.Identifier.ValueText)
        : Math.Min(position, parameters.Length - 1);

    private Argument? ForParameter(IParameterSymbol parameter, Input target, List<ArgumentSyntax> written)
    {
        var bound = _bound?.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == parameter.Ordinal);
        var isExpanded = parameter.IsParams && (bound is null ? written.Count != 1 : bound.ArgumentKind != ArgumentKind.Explicit);
        return written switch
        {
            _ when isExpanded => new Argument(target, Passing.Value) { Expressions = [.. written.Select(item => item.Expression)], Collection = true },
            [] => Default(parameter, bound) is { } value ? new Argument(target, Passing.Value) { Supplied = value } : null,
            [var only] when bound is not null || !parameter.IsParams => Written(target, only.Expression, only.RefKindKeyword.RawKind != 0),
            _ => null,
        };
    }

    private static string? Default(IParameterSymbol parameter, IArgumentOperation? bound) => bound is not null
        ? CallerInfo.Value(bound)
        : parameter.HasExplicitDefaultValue && parameter.GetAttributes().IsEmpty ? LineMap.Protect(Literals.Of(parameter.ExplicitDefaultValue, parameter.Type)) : null;

    private Argument? Receiver(Input target) => _call.Expression switch
    {
        MemberAccessExpressionSyntax access => Written(target, access.Expression, hasKeyword: false),
        MemberBindingExpressionSyntax binding => new Argument(target, Passing.Value) { Binding = binding },
        _ when caller.Receiver is { } own => new Argument(target, PassingOf(target, own.IsReadOnlyReference ? RefKind.RefReadOnly : RefKind.Ref, isLocal: false))
        {
            Supplied = own.Spelling,
            Source = own,
        },
        _ => null,
    };

    private Argument? Written(Input target, ExpressionSyntax expression, bool hasKeyword)
    {
        var bare = PositionReader.Bare(expression);
        while (bare is CheckedExpressionSyntax context)
        {
            bare = PositionReader.Bare(context.Expression);
        }

        var operation = caller.Model.GetOperation(bare);
        if (operation is IDiscardOperation or IDeclarationExpressionOperation { Expression: IDiscardOperation })
        {
            return new Argument(target, Passing.Value) { Supplied = "default" };
        }

        var converted = operation;
        while (converted?.Parent is IConversionOperation { IsImplicit: true } conversion)
        {
            converted = conversion;
        }

        var argument = new Argument(target, Passing.Value) { Expressions = [expression], Operation = converted };
        if (operation is null or IInvalidOperation)
        {
            return hasKeyword ? argument with { Passing = Passing.Reference } : TakesVariable(target) ? null : argument;
        }

        // The writer puts the items of a span on the heap, where they outlive the round.
        if (bare is CollectionExpressionSyntax && Types.IsSpan(target.Type))
        {
            return argument with { Operation = null };
        }

        var isUnconverted = converted == operation || (converted is IConversionOperation only && only.Operand == operation && only.Conversion.IsIdentity);
        var access = isUnconverted && TakesVariable(target) ? Variables.Access(operation, caller) : RefKind.None;
        var isLocal = Variables.Local(operation) is { } local && !caller.Captures(local.Name);
        return argument with
        {
            Passing = hasKeyword ? Passing.Reference : PassingOf(target, access, isLocal),
            Operation = isUnconverted ? operation : converted,
            Source = isUnconverted ? SourceOf(operation) : null,
            IsPlain = _bound is not null && IsPlain(expression, target),
        };
    }

    private static bool TakesVariable(Input target) => target.IsReference || target is { Parameter: null, Type.IsValueType: true };

    // Nothing reads a local after the call, so unless a closure holds it, the next round cannot tell it from a copy.
    private static Passing PassingOf(Input target, RefKind access, bool isLocal) => access switch
    {
        _ when !TakesVariable(target) => Passing.Value,
        RefKind.None => Passing.Value,
        RefKind.RefReadOnly when target.RefKind == RefKind.Ref => Passing.Value,
        _ => isLocal || !target.IsReference ? Passing.LateCopy : Passing.Reference,
    };

    private Input? SourceOf(IOperation operation) => operation switch
    {
        IParameterReferenceOperation reference => caller.Inputs.FirstOrDefault(input => SymbolEqualityComparer.Default.Equals(input.Parameter, reference.Parameter)),
        IInstanceReferenceOperation => caller.Receiver,
        _ => null,
    };

    private bool IsPlain(ExpressionSyntax expression, Input target) =>
        Types.IsOrdinary(target.Type)
        && caller.TypeOf(expression).Type is { } type
        && caller.Model.GetConversion(expression) is { IsIdentity: true } or { IsNumeric: true } or { IsReference: true }
        && caller.Model.Compilation.HasImplicitConversion(type, target.Type);
}
