using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>The body of a <c>foreach</c> statement, which stays in the user's method.</summary>
internal sealed record Foreach(Step Upstream, CommonForEachStatementSyntax Statement, SemanticModel Model) : Sink(Upstream)
{
    public override Effect Effect => Effect.Any;

    public override void Write(Loop loop) => loop.Until("broken", broken => Upstream.Push(loop, new("item", item => loop.Block(null, () =>
    {
        var source = loop.Surroundings.Source;
        loop.Line(Statement switch
        {
            ForEachStatementSyntax { Type: var type, Identifier: var name } => $"{source.Copy(type)} {source.Copy(name)} = {Converted(item, type, source)};",
            _ => $"{source.Copy(((ForEachVariableStatementSyntax)Statement).Variable)} = {item};",
        });

        // The body is not always the last code in its loop, so 'continue' is a jump as well.
        var next = loop.FreshLabel("next");
        bool continues = false;
        bool isWriting = true;
        foreach (var jump in OwnJumps())
        {
            continues |= jump is ContinueStatementSyntax;
            var text = jump is ContinueStatementSyntax ? $"goto {next};" : loop.Jump(broken);
            source.Replace(jump, () => isWriting ? text : null);
        }

        loop.Line(source.Copy(Statement.Statement));
        isWriting = false;
        if (continues)
        {
            loop.Line($"{next}: ;");
        }
    }))));

    private string Converted(Item item, TypeSyntax type, SourceCopier source) =>
        Model.GetForEachStatementInfo(Statement).ElementConversion.IsImplicit ? item.Name : $"({source.Copy(type)}){item}";

    private IEnumerable<SyntaxNode> OwnJumps() =>
        from node in Statement.Statement.DescendantNodesAndSelf()
        where node is BreakStatementSyntax or ContinueStatementSyntax
        where Statement == node.Ancestors().First(outer =>
            outer is CommonForEachStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax || (outer is SwitchStatementSyntax && node is BreakStatementSyntax))
        select node;
}
