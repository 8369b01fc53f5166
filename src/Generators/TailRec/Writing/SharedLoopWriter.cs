using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>
/// Writes one method that holds each body in a block, and jumps between the blocks. A block declares the parameters as
/// locals, so a closure keeps the values of its own round.
/// </summary>
internal sealed class SharedLoopWriter(Loop loop, Func<RecursiveMethod, Twin> twins) : LoopWriter(loop, twins)
{
    private IEnumerable<Slot> Slots => Loop.Slots.All.Where(slot => IsCarried(slot.First));

    private bool HasEntries => Loop.Methods.Count > 1;

    public override List<TwinCode> Write()
    {
        var accessors = new List<string>();
        var code = new CodeWriter();
        var parameters = Slots.Select(slot => $"{Names.TypeIn(Loop.Leader, slot.First.Type)} {Names.Of(slot)}");
        using (code.Block(LoopHeader(Loop.Leader.Symbol.IsStatic || !Loop.KeepsReceiver, HasEntries ? parameters.Prepend("int " + Names.Next) : parameters)))
        {
            WriteState(code);
            WriteEntries(code);
            foreach (var method in Loop.Methods)
            {
                using (code.Block(Names.LabelOf(method) + ":"))
                {
                    WriteRound(code, method, accessors);
                }
            }
        }

        return [.. Loop.Methods.Select(method =>
            new TwinCode(TwinOf(method), Enter(method), method is { IsAsync: true, IsIterator: true }, method == Loop.Leader ? [code.ToString(), .. accessors.Distinct()] : []))];
    }

    public override string? SlotOf(Input input) => IsCarried(input) ? Names.Of(Loop.Slots[input]) : null;

    public override IEnumerable<string> Transfer(TailCall call, bool isLast) => [$"goto {Names.LabelOf(call.Callee)};"];

    private bool IsCarried(Input input) => !input.IsReceiver || !Loop.KeepsReceiver;

    private void WriteEntries(CodeWriter code)
    {
        if (HasEntries)
        {
            using (code.Block($"switch ({Names.Next})"))
            {
                code.Lines(Loop.Methods.Skip(1).Select(method => $"case {NumberOf(method)}: goto {Names.LabelOf(method)};"));
            }

            code.Line();
        }
    }

    private void WriteRound(CodeWriter code, RecursiveMethod method, List<string> accessors)
    {
        using var edits = new Edits(TwinOf(method).Source);
        var self = method.Receiver is { } receiver && IsCarried(receiver) ? Names.Fresh("self") : null;
        code.Lines(method.Inputs.Where(IsCarried).Select(input => $"{Names.TypeIn(method, input.Type)} {(input.IsReceiver ? self : input.Spelling)} = {SlotOf(input)};"));
        if (self is not null)
        {
            code.Lines(method.Receiver!.Type.IsValueType ? [] : [$"if ({self} is null) throw new global::System.NullReferenceException();"]);
            accessors.AddRange(ReceiverRewriter.Rewrite(method, self, edits, LoopName));
        }

        code.Line(RoundWriter.Write(this, method, self));
    }

    private string Enter(RecursiveMethod method)
    {
        var arguments = Slots.Select(slot => method.Inputs.FirstOrDefault(input => Loop.Slots[input] == slot) is { } own ? own.Passed(own.Spelling) : "default");
        string[] extended = method.Receiver is { Parameter: not null } receiver ? [receiver.Keyword + receiver.Spelling] : [];
        var call = $"{Callable(LoopName, Loop.Leader, method)}({string.Join(", ", extended.Concat(HasEntries ? arguments.Prepend(NumberOf(method)) : arguments))})";
        if (method is not { IsAsync: true, IsIterator: true })
        {
            return Forward(method, call);
        }

        // Only an iterator is given the token of [EnumeratorCancellation]. It must not ask for a context that the body did not.
        var item = Names.Fresh("item");
        return $"await foreach (var {item} in global::System.Threading.Tasks.TaskAsyncEnumerableExtensions.ConfigureAwait({call}, false)) yield return {item};";
    }
}
