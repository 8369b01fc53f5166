using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Follows the result of a call outwards, to see whether it leaves the method untouched.</summary>
internal sealed class PositionReader(RecursiveMethod method, CallSite site)
{
    /// <summary>How many branches deep a call may stand. The last branch of a chain of <c>?:</c> is no deeper than the chain.</summary>
    public const int DeepestBranch = 100;

    private ExpressionSyntax _value = (ExpressionSyntax)site.Syntax;
    private ITypeSymbol? _type = site.Operation is IInvalidOperation ? null : site.Target.ReturnType;
    private bool _isAwaited;
    private bool _isUnderCons;
    private int _depth;

    public (TailPosition? Position, Refusal? Refusal) Read()
    {
        while (_value.Parent is not (ReturnStatementSyntax or ArrowExpressionClauseSyntax or ExpressionStatementSyntax or ForEachStatementSyntax))
        {
            if (StepOut() is { } refusal)
            {
                return (null, refusal);
            }
        }

        var exit = _value.Parent;
        return (Converted() ?? AtExit(exit)) is { } left ? (null, left) : (new TailPosition(exit, _isUnderCons), null);
    }

    /// <summary>The expression inside any parentheses and <c>!</c>.</summary>
    public static ExpressionSyntax Bare(ExpressionSyntax expression)
    {
        while (((expression as ParenthesizedExpressionSyntax)?.Expression ?? Forgiven(expression)) is { } inner)
        {
            expression = inner;
        }

        return expression;
    }

    private static ExpressionSyntax? Forgiven(ExpressionSyntax expression) =>
        expression.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? ((PostfixUnaryExpressionSyntax)expression).Operand : null;

    private Refusal? StepOut()
    {
        if (_value.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == _value)
        {
            return StepOutOfNullTest(access);
        }

        if (_value.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax setting } && OnlyConfiguresItems(setting))
        {
            var converted = Converted();
            (_value, _type) = (setting, method.TypeOf(setting).Type);
            return converted;
        }

        var outer = _value.Parent switch
        {
            ParenthesizedExpressionSyntax or RefExpressionSyntax or CastExpressionSyntax => _value.Parent,
            PostfixUnaryExpressionSyntax forgiven when Forgiven(forgiven) is not null => forgiven,
            CheckedExpressionSyntax context => Deeper(context),
            ConditionalExpressionSyntax choice when choice.Condition != _value => choice.WhenTrue == _value ? Deeper(choice) : choice,
            SwitchExpressionArmSyntax arm when arm.Expression == _value => Deeper(arm.Parent!),
            BinaryExpressionSyntax binary when binary.Right == _value && GivesRightSide(binary) => binary,
            AwaitExpressionSyntax awaiting when !_isAwaited => awaiting,
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax { Parent: AwaitExpressionSyntax awaiting } call } when !_isAwaited && Types.IsTask(site.Target.ReturnType) && OnlyPicksContext(call) => awaiting,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } argument when IsTailOfCons(call, argument) => call,
            _ => null,
        };
        if (outer is null)
        {
            return Refusal.NotTail(LeftoverWork.Describe(_value));
        }

        if ((Converted() ?? Unwritable(outer)) is { } refusal)
        {
            return refusal;
        }

        _value = (ExpressionSyntax)outer;
        _isUnderCons |= outer is InvocationExpressionSyntax;
        if (outer is AwaitExpressionSyntax)
        {
            (_isAwaited, _type) = (true, method.TypeOf(_value).Type);
        }

        return null;
    }

    // A type's own && and || still combine both sides.
    private bool GivesRightSide(BinaryExpressionSyntax binary) => binary.Kind() switch
    {
        SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression =>
            method.TypeOf(binary).Type is null or IErrorTypeSymbol or { SpecialType: SpecialType.System_Boolean },
        var kind => kind == SyntaxKind.CoalesceExpression,
    };

    // In 'next?.Count() ?? 0' the right side runs just when there is no call. Async methods and iterators never give null either.
    private Refusal? StepOutOfNullTest(ConditionalAccessExpressionSyntax access)
    {
        _value = (ExpressionSyntax)Deeper(access);
        var returned = site.Target.ReturnType;
        if (access.Ancestors().First(node => node is not ParenthesizedExpressionSyntax) is BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } fallback
            && Bare(fallback.Left) == access && (method.IsAsync || method.IsIterator || (returned.IsValueType && !Nullables.Is(returned))))
        {
            _value = fallback;
        }

        return null;
    }

    private SyntaxNode Deeper(SyntaxNode branch)
    {
        _depth++;
        return branch;
    }

    private Refusal? Converted()
    {
        var info = method.TypeOf(_value);
        var other = !method.IsSame(_type, info.Type) ? info.Type
            : !method.IsSame(_type, info.ConvertedType) && _value.Parent is not ForEachStatementSyntax ? info.ConvertedType
            : null;
        return other is null
            ? null
            : Refusal.NotTail($"its result is still converted to '{other.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}'. Give the method and all its branches one type.");
    }

    private Refusal? Unwritable(SyntaxNode outer) => outer switch
    {
        _ when _depth > DeepestBranch => Refusal.Unsupported($"it stands more than {DeepestBranch} branches deep. Split the expression into statements."),
        CheckedExpressionSyntax when HasVariableOfLocalFunction(outer) =>
            Refusal.Unsupported("a local function uses a variable that is declared inside 'checked'. Declare it before."),
        _ => null,
    };

    private bool HasVariableOfLocalFunction(SyntaxNode expression) =>
        expression.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any(variable =>
            method.Syntax.DescendantNodes().OfType<LocalFunctionStatementSyntax>()
                .Any(function => function.DescendantTokens().Any(token => token.ValueText == variable.Identifier.ValueText)));

    private Refusal? AtExit(SyntaxNode exit) => exit switch
    {
        ForEachStatementSyntax loop when !YieldsEachItem(loop) => Refusal.NotTail("its items are still worked on. Only a loop that just yields each item is converted."),
        ForEachStatementSyntax when site.Target.ReturnType.Name is "IEnumerator" or "IAsyncEnumerator" =>
            Refusal.NotTail("its result is still passed to an extension that gives the enumerator. Return an enumerable."),
        ForEachStatementSyntax or ExpressionStatementSyntax when !StatementFlow.EndsMethod((StatementSyntax)exit) =>
            Refusal.NotTail("more code runs after it. Move that code before the call, or return right after it."),
        not ForEachStatementSyntax when method.IsIterator => Refusal.NotTail("its items are dropped. Write 'foreach (var item in …) yield return item;'."),
        not ForEachStatementSyntax when method.IsAsync && !_isAwaited && !method.Symbol.ReturnsVoid => Refusal.NotTail("it is not awaited. Await it."),
        _ => null,
    };

    private bool YieldsEachItem(ForEachStatementSyntax loop)
    {
        var body = loop.Statement is BlockSyntax { Statements: [var only] } ? only : loop.Statement;
        return !_isAwaited
            && body is YieldStatementSyntax { Expression: { } yielded }
            && Bare(yielded) is IdentifierNameSyntax item
            && item.Identifier.ValueText == loop.Identifier.ValueText
            && method.TypeOf(item) is var type
            && method.IsSame(type.Type, type.ConvertedType)
            && method.IsSame(type.Type, method.Model.GetForEachStatementInfo(loop).ElementType);
    }

    // The argument runs after the call, so it must have no effect. The options beyond the first bit change what awaiting does.
    private bool OnlyPicksContext(InvocationExpressionSyntax call) =>
        call is { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ConfigureAwait" }, ArgumentList.Arguments: [var argument] }
        && method.Model.GetOperation(Bare(argument.Expression))
            is { ConstantValue: { HasValue: true, Value: bool or 0 or 1 } }
            or ((ILocalReferenceOperation or IParameterReferenceOperation) and { Type.SpecialType: SpecialType.System_Boolean });

    private bool OnlyConfiguresItems(InvocationExpressionSyntax call) =>
        method is { IsAsync: true, IsIterator: true }
        && call.Parent is ForEachStatementSyntax or MemberAccessExpressionSyntax
        && method.Model.GetSymbolInfo(call).Symbol?.ContainingType is var owner
        && (Types.Is(owner, "System.Threading.Tasks", "TaskAsyncEnumerableExtensions") || Types.Is(owner, "System.Runtime.CompilerServices", "ConfiguredCancelableAsyncEnumerable"))
        && (OnlyPicksContext(call) || RepeatsToken(call));

    // 'WithCancellation' adds nothing if the call already passes that token, and nothing changes it in between.
    private bool RepeatsToken(InvocationExpressionSyntax call) =>
        call is { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "WithCancellation" }, ArgumentList.Arguments: [var argument] }
        && method.Model.GetOperation(Bare(argument.Expression)) is IParameterReferenceOperation { Parameter: var token }
        && method.Inputs.Any(input => SymbolEqualityComparer.Default.Equals(input.Parameter, token) && !method.Changes(input))
        && site.Operation is IInvocationOperation recursive
        && recursive.Arguments.Any(given => given is { Parameter: { } parameter, Value: IParameterReferenceOperation passed }
            && SymbolEqualityComparer.Default.Equals(passed.Parameter, token)
            && CopiedAttributes.Has(parameter, "System.Runtime.CompilerServices", "EnumeratorCancellationAttribute"));

    // The head must be evaluated before the call, as it is in a loop.
    private bool IsTailOfCons(InvocationExpressionSyntax call, ArgumentSyntax argument)
    {
        var info = method.Model.GetSymbolInfo(call);
        return call.ArgumentList.Arguments is [_, var last]
            && last == argument
            && argument.NameColon is null or { Name.Identifier.ValueText: "tail" }
            && (info.Symbol ?? (info.CandidateSymbols is [var only] ? only : null)) is IMethodSymbol { Name: "Cons" } cons
            && Types.Is(cons.ContainingType, "Functional", "Prelude");
    }
}
