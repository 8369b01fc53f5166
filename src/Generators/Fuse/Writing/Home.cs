using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Reading;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Writing;

/// <summary>The block or switch section in which a pipeline's local functions are declared: the nearest one that is sure to be copied.</summary>
internal sealed class Home
{
    private readonly Twin _twin;
    private readonly SyntaxNode? _block;
    private readonly List<SyntaxNode> _between;

    public Home(SyntaxNode pipeline, Twin twin)
    {
        _twin = twin;
        _between = [.. pipeline.Ancestors().TakeWhile(node => node != twin.Method.Syntax && !IsKept(node))];
        _block = (_between.LastOrDefault() ?? pipeline).Parent is { } parent && IsKept(parent) ? parent : null;
        RefuseInString(_block);
        if (_between.Any(node => node is LocalFunctionStatementSyntax { TypeParameterList: not null }))
        {
            throw new NotFusableException("it is the expression body of a generic local function. Give that a block");
        }
    }

    /// <summary>The modifiers that a function takes from the lambdas and local functions in which its call stands.</summary>
    public string Modifiers => (IsBetween(SyntaxKind.StaticKeyword) ? "static " : "") + (IsBetween(SyntaxKind.UnsafeKeyword) ? "unsafe " : "");

    /// <summary>An interpolation is copied onto one line, which a loop's comments would end.</summary>
    public static void RefuseInString(SyntaxNode? statements)
    {
        if (statements?.FirstAncestorOrSelf<InterpolationSyntax>() is not null)
        {
            throw new NotFusableException("it is in a block inside an interpolated string. Move the block out");
        }
    }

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
        return _between[^1] is LocalDeclarationStatementSyntax or ExpressionStatementSyntax or IfStatementSyntax or SwitchStatementSyntax
            && !declaringNode.AncestorsAndSelf().TakeWhile(node => node != _between[^1]).Any(node => MethodVariables.IsFunction(node) || node is SwitchExpressionArmSyntax or StatementSyntax);
    }

    public void Add(string function)
    {
        if (_block is null || _block == _twin.Method.Syntax.Body)
        {
            _twin.LocalFunctions.Add(function);
            return;
        }

        var indented = "    " + function.Replace("\n", "\n    ");
        if (_block is BlockSyntax { CloseBraceToken: var close })
        {
            _twin.Source.Replace(close, () => $"{indented}\n{_twin.Source.Copy(close)}");
        }
        else
        {
            _twin.Source.Replace(_block, () => $"{_twin.Source.Copy(_block)}\n{indented}");
        }
    }

    private bool IsBetween(SyntaxKind modifier) => _between.Any(node => node.ChildTokens().Any(token => token.IsKind(modifier)));

    private static bool IsKept(SyntaxNode node) =>
        node is BlockSyntax or SwitchSectionSyntax && !(node.Parent is AnonymousFunctionExpressionSyntax lambda && PipelineReader.ExpressionOf(lambda) is not null);
}
