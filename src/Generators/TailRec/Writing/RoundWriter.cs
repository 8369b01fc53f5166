using Functional.Generators.Text;

namespace Functional.Generators.TailRec;

/// <summary>Copies a method's body as one round of its loop, with each statement that holds a tail call rewritten.</summary>
internal static class RoundWriter
{
    public static string Write(LoopWriter writer, RecursiveMethod method, string? self = null)
    {
        var twin = writer.TwinOf(method);
        using var edits = new Edits(twin.Source);
        var exits = new ExitWriter(writer, method, edits, self);
        if (method.Syntax.Body is not { } body)
        {
            return string.Join("\n\n", twin.LocalFunctions.Prepend(exits.Write(method.Syntax.ExpressionBody!, isLast: true)));
        }

        // A return that stands after the heads of a list have been gathered must put them in front.
        HashSet<SyntaxNode> rewritten = [.. writer.CallsIn(method).Select(call => call.Position.Exit)];
        rewritten.UnionWith(writer is { Loop.BuildsList: true, ReturnEndsLoop: true }
            ? body.DescendantNodes(node => !RecursiveMethod.IsFunction(node)).OfType<ReturnStatementSyntax>()
            : []);
        var last = body.Statements.LastOrDefault(statement => statement is not LocalFunctionStatementSyntax);
        var end = method.IsIterator ? "yield break;" : method.ResultType is null && !(last is not null && rewritten.Contains(last)) ? "return;" : null;
        foreach (var exit in rewritten)
        {
            edits.Replace(exit, () => InPlaceOf(exit, exits.Write(exit, isLast: exit == last && end is null)));
        }

        return end is null ? twin.CopyStatements() : $"{twin.CopyStatements()}\n{end}";
    }

    // Braces would hide the variables that the statement declares from local functions, so only an embedded one gets them,
    // and a 'foreach', which keeps its variables to itself.
    private static string InPlaceOf(SyntaxNode exit, string statements)
    {
        if (exit.Parent is BlockSyntax or SwitchSectionSyntax or LabeledStatementSyntax
            && !(exit is ForEachStatementSyntax && exit.DescendantNodes().Any(node => node is SingleVariableDesignationSyntax)))
        {
            return statements.Length == 0 ? ";" : statements;
        }

        var code = new CodeWriter();
        using (code.Block())
        {
            code.Line(statements);
        }

        return code.ToString();
    }
}
