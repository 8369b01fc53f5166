using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>Writes the loop that a person would: <c>while (true)</c> around the body, which assigns its own parameters.</summary>
internal sealed class InPlaceLoopWriter(Loop loop, Func<RecursiveMethod, Twin> twins) : LoopWriter(loop, twins)
{
    public override List<TwinCode> Write()
    {
        var method = Loop.Leader;
        var code = new CodeWriter();
        WriteState(code);
        code.Lines(Loop.Calls.Any(IsInUsersLoop) ? [Names.LabelOf(method) + ":"] : []);
        using (code.Block("while (true)"))
        {
            code.Line(RoundWriter.Write(this, method));
        }

        return [new TwinCode(TwinOf(method), code.ToString(), method.IsAsync, [])];
    }

    public override string? SlotOf(Input input) => input.Parameter is null ? null : input.Spelling;

    public override IEnumerable<string> Transfer(TailCall call, bool isLast) => isLast ? [] : [IsInUsersLoop(call) ? $"goto {Names.LabelOf(call.Callee)};" : "continue;"];

    private static bool IsInUsersLoop(TailCall call) => call.Position.Exit.Ancestors().Any(StatementFlow.IsLoop);
}
