using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Writing;

/// <summary>The <c>?.</c> in <c>items?.Where(…).Sum()</c>, whose receiver a loop can only get through a variable.</summary>
internal sealed record NullConditional(ConditionalAccessExpressionSyntax Syntax, string Variable, string ResultType)
{
    public static NullConditional? Around(SyntaxNode pipeline, SemanticModel model, HashSet<string> names)
    {
        if (!StartsWithBinding(pipeline))
        {
            return null;
        }

        return pipeline.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == pipeline && !StartsWithBinding(access)
            && model.GetOperation(access)?.Parent is not IExpressionStatementOperation
            && model.GetTypeInfo(access).Type is { SpecialType: not SpecialType.System_Void } type
                ? new NullConditional(access, Names.Fresh("present", names), Spelling.Of(type))
                : throw new NotFusableException("it is part of a longer '?.' chain, or gives no value. Test for null first");
    }

    public static bool StartsWithBinding(SyntaxNode code) =>
        code.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax { Parent: ElementBindingExpressionSyntax };

    /// <summary>The pipeline's first argument.</summary>
    public string Receiver(Argument first, SourceCopier source) =>
        Syntax.WhenNotNull.Span.Contains(first.Code!.Syntax.Span) ? Variable + source.Copy(first.Code.Syntax) : Variable;

    public string Guard(SourceCopier source, string call) => $"({source.Copy(Syntax.Expression)} is {{ }} {Variable} ? {call} : default({ResultType}))";
}
