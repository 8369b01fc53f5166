using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Reading;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Writing;

/// <summary>The block in which a pipeline's local functions are declared: the nearest one that is sure to be copied.</summary>
internal sealed class Home
{
    private readonly Twin _twin;
    private readonly BlockSyntax? _block;
    private readonly List<SyntaxNode> _between;

    public Home(SyntaxNode pipeline, Twin twin)
    {
        _twin = twin;
        _between = [.. pipeline.Ancestors().TakeWhile(node => node != twin.Method.Syntax && !IsKept(node))];
        _block = (_between.LastOrDefault() ?? pipeline).Parent as BlockSyntax;
        if (_between.Any(node => node is LocalFunctionStatementSyntax { TypeParameterList: not null }))
        {
            throw new NotFusableException("it is the expression body of a generic local function. Give that a block");
        }
    }

    /// <summary>Whether the call stands in a static lambda or local function, which can only call static ones.</summary>
    public bool NeedsStatic => _between.Any(node => node.ChildTokens().Any(token => token.IsKind(SyntaxKind.StaticKeyword)));

    /// <summary>Whether code in the block can name the variable without being passed it.</summary>
    public bool Sees(VariableUse use)
    {
        var declaration = use.Symbol.Locations[0].SourceSpan;
        if (_between.Count == 0 || !_between[^1].Span.Contains(declaration))
        {
            return true;
        }

        // What a plain statement declares stays in scope until the end of its block.
        var declaringNode = _between[^1].FindNode(declaration);
        return _between[^1] is LocalDeclarationStatementSyntax or ExpressionStatementSyntax
            && !declaringNode.AncestorsAndSelf().TakeWhile(node => node != _between[^1]).Any(node => MethodVariables.IsFunction(node) || node is SwitchExpressionArmSyntax);
    }

    public void Add(string function)
    {
        if (_block is null || _block == _twin.Method.Syntax.Body)
        {
            _twin.LocalFunctions.Add(function);
            return;
        }

        var close = _block.CloseBraceToken;
        _twin.Source.Replace(close, () => $"    {function.Replace("\n", "\n    ")}\n{_twin.Source.Copy(close)}");
    }

    private static bool IsKept(SyntaxNode node) =>
        node is BlockSyntax && !(node.Parent is AnonymousFunctionExpressionSyntax lambda && PipelineReader.ExpressionOf(lambda) is not null);
}
