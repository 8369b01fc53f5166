using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Writing;

/// <summary>
/// A loop can get the receiver of <c>items?.Sum(…)</c> only through a variable. So each <c>?.</c> of the chain, up to its
/// last pipeline, becomes a test for null. Code that takes the chain apart still copies its pieces as they were written.
/// </summary>
internal sealed class NullConditionals(Twin twin)
{
    private readonly Dictionary<ConditionalAccessExpressionSyntax, string> _variables = [];
    private readonly HashSet<ConditionalAccessExpressionSyntax> _beingWritten = [];

    private SourceCopier Source => twin.Source;

    /// <summary>The <c>?.</c> operators that lead to the pipeline, the nearest first.</summary>
    public List<ConditionalAccessExpressionSyntax> Before(SyntaxNode pipeline)
    {
        List<ConditionalAccessExpressionSyntax> chain = [];
        for (var code = pipeline; StartsWithBinding(code); code = chain[^1])
        {
            var access = code.Ancestors().OfType<ConditionalAccessExpressionSyntax>().First(outer => outer.WhenNotNull.SpanStart == code.SpanStart);
            if ((code != pipeline && access.WhenNotNull != code) || twin.Method.Model.GetTypeInfo(access.Expression).Type is ITypeParameterSymbol { IsReferenceType: false })
            {
                throw new NotFusableException("a '?.' before it may have to copy a struct. Test for null first");
            }

            chain.Add(access);
        }

        if (chain is [.., var whole])
        {
            _ = ResultType(whole);

            // The compiler knows that such a variable is assigned where the chain has given a value, but not after our tests.
            if (whole.WhenNotNull.DescendantNodesAndSelf(node => !MethodVariables.IsFunction(node)).Any(MayAssignVariable))
            {
                throw new NotFusableException("its '?.' chain assigns a variable. Test for null first");
            }
        }

        return chain;
    }

    /// <summary>The variable that holds what the operator has found not to be null.</summary>
    public string VariableOf(ConditionalAccessExpressionSyntax access) => _variables[access];

    /// <summary>Has the chain written as tests, with <paramref name="call"/> in place of the pipeline.</summary>
    public void Replace(List<ConditionalAccessExpressionSyntax> chain, SyntaxNode pipeline, Func<string> call)
    {
        var whole = chain[^1];
        if (!_variables.ContainsKey(whole))
        {
            var type = ResultType(whole);
            Source.Replace(whole, () =>
            {
                _beingWritten.Add(whole);
                var text = Tests(whole, type);
                _beingWritten.Remove(whole);
                return text;
            });
        }

        foreach (var access in chain.Where(access => !_variables.ContainsKey(access)))
        {
            var (variable, binding) = (_variables[access] = Names.Fresh("present", twin.TakenNames), access.WhenNotNull.GetFirstToken());
            Source.Replace(binding, () => _beingWritten.Contains(whole) ? variable + binding.Text : null);
        }

        Source.Replace(pipeline, () => _beingWritten.Contains(whole) ? call() : null);
    }

    private static bool StartsWithBinding(SyntaxNode code) =>
        code.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax { Parent: ElementBindingExpressionSyntax };

    private static bool MayAssignVariable(SyntaxNode node) =>
        node is SingleVariableDesignationSyntax or ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword }
            or AssignmentExpressionSyntax { Parent: not (InitializerExpressionSyntax or ConditionalAccessExpressionSyntax) };

    private string ResultType(ConditionalAccessExpressionSyntax whole) =>
        twin.Method.Model.GetOperation(whole) is { Parent: not IExpressionStatementOperation, Type: { SpecialType: not SpecialType.System_Void } type }
            ? Spelling.Of(type)
            : throw new NotFusableException("it is part of a '?.' chain that gives no value. Test for null first");

    private string Tests(ConditionalAccessExpressionSyntax access, string type)
    {
        var rest = access.WhenNotNull is ConditionalAccessExpressionSyntax next && _variables.ContainsKey(next) ? Tests(next, type) : Source.Copy(access.WhenNotNull);
        return $"({Source.Copy(access.Expression)} is {{ }} {_variables[access]} ? {rest} : default({type}))";
    }
}
