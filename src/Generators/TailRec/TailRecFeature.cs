using Functional.Generators.Attributes;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Turns the tail calls of <c>[TailRec]</c> methods into jumps.</summary>
internal sealed class TailRecFeature : ITwinFeature
{
    public KnownAttribute Attribute => KnownAttribute.TailRec;

    public void Rewrite(IReadOnlyList<Twin> annotated, IReadOnlyList<Twin> all, CancellationToken cancellation)
    {
        foreach (var twin in annotated)
        {
            var calls = SelfCalls.In(twin.Method).Where(call => SelfCalls.IsTail(call, twin.Method)).ToDictionary(call => call.Syntax);
            if (calls.Count > 0 && Isolation.Try(() => Loop(twin, calls)) is { } body)
            {
                (twin.Body, twin.IsRewritten) = (body, true);
                twin.Calls.UnionWith(calls.Keys.Cast<InvocationExpressionSyntax>());
            }
        }
    }

    private static string Loop(Twin twin, Dictionary<SyntaxNode, IInvocationOperation> calls)
    {
        foreach (var exit in twin.Method.Syntax.DescendantNodes().OfType<ReturnStatementSyntax>().Where(exit => calls.Keys.Any(exit.Contains)))
        {
            twin.Source.Replace(exit, () => Return(exit.Expression!));
        }

        var code = new CodeWriter();
        using (code.Block("while (true)"))
        {
            code.Line(twin.Method.Syntax.ExpressionBody is { } arrow ? string.Join("\n\n", twin.LocalFunctions.Prepend(Return(arrow.Expression))) : twin.CopyStatements());
        }

        return code.ToString();

        string Return(ExpressionSyntax value) => value switch
        {
            ThrowExpressionSyntax => twin.Source.Copy(value) + ";",
            _ when !calls.Keys.Any(value.Contains) => $"return {twin.Source.Copy(value)};",
            ParenthesizedExpressionSyntax inner => Return(inner.Expression),
            ConditionalExpressionSyntax choice => $"if ({twin.Source.Copy(choice.Condition)}) {Return(choice.WhenTrue)}\nelse {Return(choice.WhenFalse)}",
            _ => $"{{ ({string.Join(", ", calls[value].Arguments.Select(argument => Names.Escape(argument.Parameter!.Name)).Append("_"))}) = "
                + $"({string.Join(", ", calls[value].Arguments.Select(Value).Append("0"))}); continue; }}",
        };

        string Value(IArgumentOperation argument) => argument.ArgumentKind == ArgumentKind.DefaultValue
            ? Literals.Of(argument.Parameter!.ExplicitDefaultValue, argument.Parameter.Type)
            : twin.Source.Copy(argument.Syntax is ArgumentSyntax written ? written.Expression : argument.Syntax);
    }
}
