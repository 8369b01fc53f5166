using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>
/// Turns an expression that holds tail calls into statements, each branch ending in a jump or in what the original did
/// with the value. <see cref="PositionReader"/> has checked every expression on the way to a call.
/// </summary>
internal sealed class ExitWriter
{
    private const string NoMatch = "global::System.Runtime.CompilerServices.SwitchExpressionException";

    private readonly LoopWriter _writer;
    private readonly RecursiveMethod _method;
    private readonly Edits _edits;
    private readonly string? _self;
    private readonly Dictionary<SyntaxNode, TailCall> _calls;
    private readonly HashSet<SyntaxNode> _holdsCall = [];
    private CodeWriter _code = new();

    public ExitWriter(LoopWriter writer, RecursiveMethod method, Edits edits, string? self)
    {
        (_writer, _method, _edits, _self) = (writer, method, edits, self);
        _calls = writer.CallsIn(method).ToDictionary(call => (SyntaxNode)call.Syntax);
        foreach (var call in _calls.Keys)
        {
            var node = call;
            while (node is not null && _holdsCall.Add(node))
            {
                node = node.Parent;
            }
        }
    }

    /// <summary>Gives the statement that leaves the method with a value.</summary>
    private delegate string Ending(string value);

    public string Write(SyntaxNode exit, bool isLast)
    {
        _code = new CodeWriter();
        var (value, ending) = exit switch
        {
            ForEachStatementSyntax loop => Yielded(loop),
            ExpressionStatementSyntax statement => (statement.Expression, Return),
            ReturnStatementSyntax statement => (statement.Expression!, Return),
            _ => (((ArrowExpressionClauseSyntax)exit).Expression, (Ending)Return),
        };
        Lower(value, ending, isLast);
        return _code.ToString();
    }

    private string Return(string value) => _method.ResultType switch
    {
        null => value.Length == 0 ? "return;" : $"{{ {value}; return; }}",
        _ when _writer is { Loop.BuildsList: true, ReturnEndsLoop: true } => $"return {_writer.Names.Builder}.ToConsList({value});",
        _ => $"return {value};",
    };

    // A branch that is no jump keeps the loop's 'ConfigureAwait' and 'WithCancellation'.
    private (ExpressionSyntax, Ending) Yielded(ForEachStatementSyntax loop)
    {
        var (source, settings, item) = (loop.Expression, "", loop.Identifier.Text);
        while (source is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } setting && !_calls.ContainsKey(setting))
        {
            (source, settings) = (access.Expression, $".{access.Name.Identifier.Text}{_edits.Copy(setting.ArgumentList)}{settings}");
        }

        return (source, items =>
            $"{{ {(loop.AwaitKeyword.RawKind == 0 ? "" : "await ")}foreach (var {item} in {(settings.Length == 0 ? AsReturned(items) : $"({AsReturned(items)}){settings}")}) yield return {item}; yield break; }}");
    }

    private string AsReturned(string value) => $"({Names.Of(_method.Symbol.ReturnType)})({value})";

    // The last branch goes round this loop, so a long chain of ?: needs no stack.
    private void Lower(ExpressionSyntax expression, Ending ending, bool isLast)
    {
        ExpressionSyntax? rest = expression;
        while (rest is not null && _holdsCall.Contains(rest))
        {
            if (rest is AwaitExpressionSyntax awaiting)
            {
                (rest, ending) = Awaited(awaiting, ending);
            }
            else
            {
                rest = LowerFront(rest, ending, isLast);
            }
        }

        _code.Lines(rest is null ? [] : [End(rest, ending)]);
    }

    private string End(ExpressionSyntax value, Ending ending) => value is ThrowExpressionSyntax ? _edits.Copy(value) + ";" : ending(_edits.Copy(value));

    private (ExpressionSyntax, Ending) Awaited(AwaitExpressionSyntax awaiting, Ending ending) =>
        awaiting.Expression is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } configure && !_calls.ContainsKey(configure)
            ? (access.Expression, task => ending($"await ({AsReturned(task)}).ConfigureAwait{_edits.Copy(configure.ArgumentList)}"))
            : (awaiting.Expression, task => ending($"await {AsReturned(task)}"));

    /// <summary>Writes all of the expression but its last branch, which it gives back if there is one.</summary>
    private ExpressionSyntax? LowerFront(ExpressionSyntax expression, Ending ending, bool isLast)
    {
        switch (expression)
        {
            case InvocationExpressionSyntax when _calls.TryGetValue(expression, out var call):
                _code.Lines(new JumpWriter(_writer, call, _edits, _self).Write(isLast));
                return null;
            case InvocationExpressionSyntax { ArgumentList.Arguments: [var head, var tail] }:
                _code.Line($"{_writer.Names.Builder}.Add({_edits.Copy(head.Expression)});");
                return tail.Expression;
            case ConditionalExpressionSyntax choice:
                Branch(choice.Condition, choice.WhenTrue, ending);
                return choice.WhenFalse;
            case BinaryExpressionSyntax { RawKind: (int)SyntaxKind.LogicalAndExpression } both:
                _code.Line($"if ({Not(both.Left)}) {ending("false")}");
                return both.Right;
            case BinaryExpressionSyntax { RawKind: (int)SyntaxKind.LogicalOrExpression } either:
                _code.Line($"if ({_edits.Copy(either.Left)}) {ending("true")}");
                return either.Right;
            case BinaryExpressionSyntax fallback:
                UnlessNull(fallback.Left, ending);
                return fallback.Right;
            case ConditionalAccessExpressionSyntax access:
                UnlessNull(access, ending);
                _code.Line(ending(_method.Symbol.ReturnsVoid ? "" : "default"));
                return null;
            case SwitchExpressionSyntax choice:
                Switch(choice, ending);
                return null;
            case CheckedExpressionSyntax context:
                Nested(context.Keyword.Text, context.Expression, ending);
                return null;
            default:
                // Parentheses, '!', 'ref' and a cast that converts nothing.
                return expression.ChildNodes().OfType<ExpressionSyntax>().Last();
        }
    }

    private void Branch(ExpressionSyntax condition, ExpressionSyntax branch, Ending ending)
    {
        if (DeclaresVariable(branch))
        {
            Unless(Not(condition), branch, ending);
        }
        else if (_holdsCall.Contains(branch))
        {
            Nested($"if ({_edits.Copy(condition)})", branch, ending);
        }
        else
        {
            _code.Line($"if ({_edits.Copy(condition)}){(OnOneLine(condition, branch) ? " " : "\n    ")}{End(branch, ending)}");
        }
    }

    // A local function may use a variable that a branch declares, so such a branch must not stand inside an 'if'.
    private static bool DeclaresVariable(ExpressionSyntax branch) =>
        branch.DescendantNodes(node => node is not (SwitchExpressionArmSyntax or AnonymousFunctionExpressionSyntax)).Any(node => node is SingleVariableDesignationSyntax);

    private void Unless(string condition, ExpressionSyntax branch, Ending ending)
    {
        var otherwise = _writer.Names.Fresh("otherwise");
        _code.Line($"if ({condition}) goto {otherwise};");
        Lower(branch, ending, isLast: false);
        _code.Line(otherwise + ":;");
    }

    // A generated line maps to one line of the user's.
    private static bool OnOneLine(SyntaxNode first, SyntaxNode second) =>
        first.SyntaxTree.GetLineSpan(new(first.SpanStart, second.SpanStart - first.SpanStart)) is var span && span.StartLinePosition.Line == span.EndLinePosition.Line;

    private void Nested(string header, ExpressionSyntax branch, Ending ending)
    {
        using (_code.Block(header))
        {
            Lower(branch, ending, isLast: false);
        }
    }

    private string Not(ExpressionSyntax condition) =>
        _method.TypeOf(condition).Type?.SpecialType == SpecialType.System_Boolean ? $"!({_edits.Copy(condition)})" : $"({_edits.Copy(condition)}) ? false : true";

    /// <summary>Leaves the method with the value, or with the call at the end of its <c>?.</c> chain, unless there is a null.</summary>
    private void UnlessNull(ExpressionSyntax value, Ending ending)
    {
        if (!_holdsCall.Contains(value))
        {
            var present = _writer.Names.Fresh("present");
            _code.Lines(_method.TypeOf(value).Type is null ? [] : [$"if (({_edits.Copy(value)}) is {{ }} {present}) {ending(present)}"]);
            return;
        }

        var tests = new List<string>();
        value = PositionReader.Bare(value);
        while (value is ConditionalAccessExpressionSyntax access)
        {
            var binding = access.WhenNotNull.GetFirstToken().Parent!.AncestorsAndSelf().First(node => node is MemberBindingExpressionSyntax or ElementBindingExpressionSyntax);
            var present = _writer.Names.TestedAt(binding);
            tests.Add($"{_edits.Copy(access.Expression)} is {{ }} {present}");
            _edits.Replace(binding, () => present + _edits.Copy(binding));
            value = access.WhenNotNull;
        }

        if (DeclaresVariable(value))
        {
            Unless($"!({string.Join(" && ", tests)})", value, ending);
        }
        else
        {
            Nested($"if ({string.Join(" && ", tests)})", value, ending);
        }
    }

    private void Switch(SwitchExpressionSyntax choice, Ending ending)
    {
        var type = _method.TypeOf(choice.GoverningExpression).Type;
        var subject = SwitchSubject.For(choice, type);
        _writer.FileTypes.UnionWith(subject.FileTypes);
        using var block = _code.Block($"switch ({subject.Value(_edits.Copy(choice.GoverningExpression))})");
        foreach (var arm in choice.Arms)
        {
            if (arm is { Pattern: DiscardPatternSyntax, WhenClause: null })
            {
                Nested("default:", arm.Expression, ending);
                return;
            }

            var pattern = arm.Pattern is DiscardPatternSyntax ? "var _" : _edits.Copy(arm.Pattern);
            var guard = arm.WhenClause is { } clause ? $" when ({_edits.Copy(clause.Condition)})" : "";
            Nested($"case {subject.Pattern(pattern)}{guard}:", arm.Expression, ending);
        }

        var unmatched = _writer.Names.Fresh("unmatched");
        var canShow = type is not null && Types.IsOrdinary(type) && subject == SwitchSubject.Plain
            && _method.Model.GetOperation(choice) is ISwitchExpressionOperation { IsExhaustive: false } && !_method.HasUnboundCode;
        _code.Line(LineMap.Origin(choice) + (canShow ? $"case var {unmatched}: throw new {NoMatch}({unmatched});" : $"default: throw new {NoMatch}();"));
    }
}
