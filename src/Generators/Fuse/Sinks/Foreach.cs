using Functional.Generators.Bodies;
using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>The body of a <c>foreach</c> statement, which stays in the user's method.</summary>
internal sealed record Foreach(Step Upstream, CommonForEachStatementSyntax Statement, MethodVariables Variables) : Sink(Upstream)
{
    public override Effect Effect => Effect.Any;

    public override void Write(Loop loop) => loop.Until("broken", broken => Upstream.Push(loop, new("item", item =>
    {
        var source = loop.Surroundings.Source;
        var info = Variables.Model.GetForEachStatementInfo(Statement);
        item = SymbolEqualityComparer.Default.Equals(item.Type, info.ElementType) ? item : loop.Local(info.ElementType!, "element", item.Name);
        var simple = Statement as ForEachStatementSyntax;
        var variable = simple is null ? source.Copy(((ForEachVariableStatementSyntax)Statement).Variable) : $"{source.Copy(simple.Type)} {source.Copy(simple.Identifier)}";

        // The fields of an iteration variable are read-only, which no other local's are.
        if (Declared().Any(local => Mutations.IsMutableStruct(local.Type) && Variables.IsChanged(local)))
        {
            loop.Repeating($"foreach ({variable} in global::Functional.Seq.Singleton({item}))", () => WriteBody(loop, broken));
            return;
        }

        loop.Block(null, () =>
        {
            loop.Line($"{variable} = {(simple is null || info.ElementConversion.IsImplicit ? "" : $"({source.Copy(simple.Type)})")}{item};");
            WriteBody(loop, broken);
        });
    })));

    private void WriteBody(Loop loop, Label broken)
    {
        var source = loop.Surroundings.Source;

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
    }

    private IEnumerable<ILocalSymbol> Declared() =>
        (Statement is ForEachVariableStatementSyntax { Variable: var parts } ? parts.DescendantNodes().Where(node => node is SingleVariableDesignationSyntax) : [Statement])
            .Select(declaration => Variables.Model.GetDeclaredSymbol(declaration)).OfType<ILocalSymbol>();

    private IEnumerable<SyntaxNode> OwnJumps() =>
        from node in Statement.Statement.DescendantNodesAndSelf()
        where node is BreakStatementSyntax or ContinueStatementSyntax
        where Statement == node.Ancestors().First(outer =>
            outer is CommonForEachStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax || (outer is SwitchStatementSyntax && node is BreakStatementSyntax))
        select node;
}
