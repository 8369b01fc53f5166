using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

// Lambdas, query clauses and delegates.
internal sealed partial class PipelineReader
{
    /// <summary>The one expression that a lambda consists of, also if it stands in a <c>return</c>.</summary>
    public static ExpressionSyntax? ExpressionOf(AnonymousFunctionExpressionSyntax lambda) =>
        lambda.ExpressionBody ?? (lambda.Block?.Statements is [ReturnStatementSyntax only] ? only.Expression : null);

    private static IOperation? Returned(IOperation body) => body switch
    {
        IBlockOperation { Operations: [var only] } => Returned(only),
        IReturnOperation result => result.ReturnedValue,
        _ => null,
    };

    private static ITypeSymbol ResultTypeOf(IArgumentOperation function) => ((INamedTypeSymbol)function.Parameter!.Type).DelegateInvokeMethod!.ReturnType;

    private Function ReadFunction(IArgumentOperation argument, Operands operands, List<Check> checks)
    {
        _gains = true;
        var parameter = argument.Parameter!;
        var function = ReadInlined(argument, operands.Call.Operation);
        if (function is null)
        {
            var held = ReadArgument(argument.Value, parameter.Type, parameter.Name);
            checks.Add(Check.NotNull(held, parameter.Name));
            function = new Formula(ResultTypeOf(argument), Effect.Any, (loop, items) => $"{loop.ValueOf(held)}({string.Join(", ", items.AsEnumerable())})");
        }

        if (operands.Call.Method.Name is "SelectMany" or "Collect" && parameter.Ordinal == (operands.Call.Method.IsStatic ? 1 : 0))
        {
            operands.Inner = ReadInner(function, operands.Call.Operation);
        }

        return function;
    }

    /// <summary>Gives null where the argument has to be a delegate.</summary>
    private Function? ReadInlined(IArgumentOperation argument, IOperation call) => argument.Value switch
    {
        IDelegateCreationOperation { IsImplicit: true, Target: IAnonymousFunctionOperation lambda } => ReadLambda(lambda, ResultTypeOf(argument), call),
        IDelegateCreationOperation { IsImplicit: true, Target: IMethodReferenceOperation method } creation => ReadMethodGroup(method, creation.Type!, ResultTypeOf(argument)),
        IInvocationOperation application => ReadCurried(application, ResultTypeOf(argument)),
        _ => null,
    };

    private Function ReadLambda(IAnonymousFunctionOperation lambda, ITypeSymbol resultType, IOperation call)
    {
        ImmutableArray<string> parameters = [.. lambda.Symbol.Parameters.Select(parameter => parameter.IsDiscard ? "" : parameter.Name)];
        var returned = Returned(lambda.Body);
        if (lambda is { IsImplicit: false, Syntax: AnonymousFunctionExpressionSyntax syntax })
        {
            var expression = ExpressionOf(syntax);
            return Keep(new UserCode(expression ?? (SyntaxNode)syntax.Body, (expression is null ? null : returned) ?? lambda.Body, variables) { IsAsync = lambda.Symbol.IsAsync });
        }

        if (returned is IAnonymousObjectCreationOperation { IsImplicit: true, Initializers: [_, ISimpleAssignmentOperation second] })
        {
            bool isLet = parameters.Length == 1;
            var name = ((IPropertyReferenceOperation)second.Target).Property.Name;
            return new RangeVariables(resultType, parameters, isLet ? name : null, isLet ? Keep(UserCode.Of(second.Value, variables)) with { ResultType = second.Target.Type! } : null);
        }

        return returned?.Syntax is ExpressionSyntax ? Keep(UserCode.Of(returned, variables)) : throw new NotFusableException("the clause gives its range variable a type", call);

        Lambda Keep(UserCode body)
        {
            _code.Add(body);
            return new Lambda(resultType, parameters, body);
        }
    }

    private Inner ReadInner(Function selector, IOperation flatten)
    {
        var itemType = OperatorCall.ItemTypeOf(selector.ResultType)!;
        if (selector is Lambda { Body: { Syntax: ExpressionSyntax and not ThrowExpressionSyntax } body } lambda && CanOpen(lambda))
        {
            var outer = _setup;
            _setup = [];
            var steps = ReadSequence(body.Operation, itemType, flatten).Step;
            (var setup, _setup) = (_setup, outer);
            return setup.OfType<Argument>().All(argument => argument.Code is not null)
                ? new Inner(selector, null, [.. setup], steps)
                : throw new NotFusableException("only a part of its inner query could be fused", flatten);
        }

        var result = new Argument(selector.ResultType, "inner");
        return new Inner(selector, result, [], SourceReader.Read(result, null, itemType, Compilation, isChecked: false) with { Call = flatten });
    }

    // Its body is taken apart, so its parameters must not change and its arguments must not share variables.
    private bool CanOpen(Lambda lambda) =>
        !lambda.Body.Uses.Any(use => use.Symbol is IParameterSymbol && lambda.Parameters.Contains(use.Symbol.Name) && variables.IsChanged(use.Symbol))
        && !lambda.Body.Syntax.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax).Any(node => node is SingleVariableDesignationSyntax);
}
