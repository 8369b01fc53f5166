namespace Functional.Generators.TailRec;

/// <summary>Says, in the user's terms, what is still done with the result of a call and what to do about it.</summary>
internal static class LeftoverWork
{
    private const int LongestQuote = 30;
    private const string PassIt = "Do that work before the call, and pass its result as a parameter.";

    public static string Describe(ExpressionSyntax value) => value.Parent switch
    {
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) =>
            $"its result is still added to {Quote(Other(sum, value))}. Pass the running total as a parameter.",
        BinaryExpressionSyntax product when product.IsKind(SyntaxKind.MultiplyExpression) =>
            $"its result is still multiplied by {Quote(Other(product, value))}. Pass the running product as a parameter.",
        BinaryExpressionSyntax binary => $"its result is still used by '{binary.OperatorToken.Text}'. {PassIt}",
        PrefixUnaryExpressionSyntax unary => $"its result is still used by '{unary.OperatorToken.Text}'. {PassIt}",
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => $"its result is still passed to {Quote(call.Expression)}. {PassIt}",
        MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Cons" } => "the head is evaluated after it. Write 'Cons(head, …)', which is converted.",
        MemberAccessExpressionSyntax member => $"{Quote(member.Name)} is still applied to its result. {PassIt}",
        EqualsValueClauseSyntax or AssignmentExpressionSyntax => "its result is stored first. Return it at once.",
        _ => $"its result is still used. {PassIt}",
    };

    private static ExpressionSyntax Other(BinaryExpressionSyntax binary, ExpressionSyntax value) => binary.Left == value ? binary.Right : binary.Left;

    private static string Quote(SyntaxNode code) =>
        code.Span.Length <= LongestQuote && code.ToString() is var text && !text.Contains('\n') ? $"'{text}'" : "another expression";
}
