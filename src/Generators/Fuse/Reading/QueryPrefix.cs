using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Generators.Fuse.Reading;

/// <summary>Makes a query of its own from the clauses up to one that stays as written, such as <c>orderby</c>.</summary>
internal static class QueryPrefix
{
    public static Argument Read(IOperation last, IOperation consumer)
    {
        var clause = last.Syntax is OrderingSyntax ? last.Syntax.Parent! : last.Syntax;
        if (clause is not (OrderByClauseSyntax or WhereClauseSyntax or SelectOrGroupClauseSyntax) || clause.Parent is not QueryBodySyntax body
            || (clause is QueryClauseSyntax && body.Clauses.TakeWhile(earlier => earlier != clause).Any(earlier => earlier is not (OrderByClauseSyntax or WhereClauseSyntax))))
        {
            throw new NotFusableException("the clause before it stays as written, and gives a range variable a type or passes on several", consumer);
        }

        var query = body.Ancestors().OfType<QueryExpressionSyntax>().First();
        var span = TextSpan.FromBounds(query.SpanStart, clause.Span.End);
        var variable = body.Parent is QueryContinuationSyntax continuation ? continuation.Identifier : query.FromClause.Identifier;
        List<SyntaxNodeOrToken> pieces = [.. query.DescendantNodesAndTokens(node => !span.Contains(node.Span)).Where(piece => span.Contains(piece.Span))];
        return new Argument(last.Type!, "source")
        {
            Spelling = source => $"{LocalFunction.OverflowContext(query)}({source.Copy(pieces)}{(clause is SelectOrGroupClauseSyntax ? "" : " select " + variable.Text)})",
        };
    }
}
