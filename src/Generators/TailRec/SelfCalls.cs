using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Finds a method's calls to itself, and tells which of them can become a jump.</summary>
internal static class SelfCalls
{
    public static IEnumerable<IInvocationOperation> In(TwinMethod method) => method.Operation.Descendants().OfType<IInvocationOperation>()
        .Where(call => SymbolEqualityComparer.Default.Equals(TwinMethod.Definition(call.TargetMethod), method.Symbol));

    public static bool IsTail(IInvocationOperation call, TwinMethod method)
    {
        IOperation value = call;
        while (value.Parent is IConditionalOperation choice && choice.Condition != value)
        {
            value = choice;
        }

        return value.Parent is IReturnOperation { Kind: OperationKind.Return }
            && call.Instance is null or IInstanceReferenceOperation
            && call.Arguments.All(argument => argument.Parameter!.RefKind == RefKind.None && argument.ArgumentKind != ArgumentKind.ParamArray)
            && call.Syntax.Ancestors().TakeWhile(node => node != method.Syntax).All(node => node
                is ExpressionSyntax and not AnonymousFunctionExpressionSyntax or BlockSyntax or IfStatementSyntax or ElseClauseSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax);
    }
}
