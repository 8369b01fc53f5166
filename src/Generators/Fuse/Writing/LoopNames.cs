using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Generators.Fuse.Writing;

/// <summary>Finds the names that a loop's variables must leave alone. Those of the lambda parameters that they replace are free.</summary>
internal static class LoopNames
{
    public static HashSet<string> TakenBy(Pipeline pipeline, MethodVariables variables)
    {
        var span = SpanOf(pipeline);
        var taken = new HashSet<string> { "_" };
        foreach (var token in pipeline.Code.SelectMany(code => code.Syntax.DescendantTokens()).Where(token => token.IsKind(SyntaxKind.IdentifierToken)))
        {
            bool isFree = token.Parent switch
            {
                ParameterSyntax => true,
                IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax access } name when access.Name == name => true,

                // The pipeline as written declares its range variables again, and those may not hide anything.
                IdentifierNameSyntax name => variables.Model.GetSymbolInfo(name).Symbol is { } symbol
                    && IsReplaced(symbol, span) && (symbol is IParameterSymbol || pipeline.Exceptions.IsEmpty),
                _ => false,
            };
            if (!isFree)
            {
                taken.Add(token.ValueText);
            }
        }

        return taken;
    }

    /// <summary>The text of the chain of calls.</summary>
    public static TextSpan SpanOf(Pipeline pipeline) =>
        (pipeline.Operation.Syntax is CommonForEachStatementSyntax statement ? statement.Expression : pipeline.Operation.Syntax).Span;

    /// <summary>Whether it is a parameter of one of the lambdas in the span.</summary>
    public static bool IsReplaced(ISymbol symbol, TextSpan span) =>
        symbol is IParameterSymbol or IRangeVariableSymbol && symbol.Locations is [{ IsInSource: true } location, ..] && span.Contains(location.SourceSpan)
        && symbol.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor } and not INamedTypeSymbol;
}
