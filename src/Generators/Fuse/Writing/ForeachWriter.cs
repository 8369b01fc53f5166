using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Writing;

/// <summary>Replaces a <c>foreach</c> over a pipeline with a block that holds the loop, and the body inside it.</summary>
internal static class ForeachWriter
{
    public static void Write(Pipeline pipeline, Twin twin)
    {
        var statement = (CommonForEachStatementSyntax)pipeline.Operation.Syntax;
        Home.RefuseInString(statement);
        bool isInterrupted = statement.Statement.DescendantTokens().Any(token => token.Kind() is SyntaxKind.AwaitKeyword or SyntaxKind.YieldKeyword);
        var loop = new Loop(new Surroundings(twin, MayHoldSpans: !isInterrupted), twin.TakenNames);
        var text = loop.Capture(() => loop.Block(null, () =>
        {
            loop.Run(pipeline.Setup, argument => argument.Text(twin.Source));
            pipeline.Sink.Write(loop);
            loop.Helpers.ForEach(helper => loop.Line("\n" + helper));
        }));
        twin.Source.Replace(statement, () => text);
    }
}
