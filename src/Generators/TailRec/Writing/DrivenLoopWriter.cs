using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>
/// Writes each body as a method that runs one round, and a small loop that calls them. A round has its own receiver,
/// parameters and stack memory. At a tail call it fills the loop's slots, says which method is next, and returns.
/// </summary>
internal sealed class DrivenLoopWriter(Loop loop, Func<RecursiveMethod, Twin> twins) : LoopWriter(loop, twins)
{
    private const string Box = "global::System.Runtime.CompilerServices.StrongBox";

    public override bool ReturnEndsLoop => false;

    // An iterator takes no reference, so its rounds share boxes with the loop.
    private bool UsesBoxes => Loop.Leader.IsIterator;

    public override List<TwinCode> Write() =>
        [.. Loop.Methods.Select(method => new TwinCode(TwinOf(method), Enter(method), IsAsync: false, method == Loop.Leader ? [Driver(), Round(method)] : [Round(method)]))];

    public override string SlotOf(Input input) => Content(Names.Of(Loop.Slots[input]));

    public override string Point(Input input, string variable, string typeName) => $"{SlotOf(input)} = {References.Hold(variable, input.Type, typeName)};";

    public override IEnumerable<string> Transfer(TailCall call, bool isLast) =>
    [
        $"{Content(Names.Next)} = {NumberOf(call.Callee)};",
        .. SkipOutParameters(call.Caller),
        call.Caller switch
        {
            { IsIterator: true } => "yield break;",
            { Symbol.ReturnsVoid: true } => "return;",
            { Symbol.RefKind: RefKind.None } => "return default;",
            _ => $"return ref {References.Unsafe}.NullRef<{Names.TypeIn(call.Caller, call.Caller.Symbol.ReturnType)}>();",
        },
    ];

    private string Content(string variable) => UsesBoxes ? variable + ".Value" : variable;

    private string TypeOf(Slot slot, RecursiveMethod method) =>
        slot.First.IsReference ? References.HolderType(slot.First.Type, Names.TypeIn(method, slot.First.Type)) : Names.TypeIn(method, slot.First.Type);

    /// <summary>The loop's variables that the method's round writes.</summary>
    private List<(string Type, string Name)> Shared(RecursiveMethod method)
    {
        List<Slot> slots = [.. CallsIn(method).SelectMany(call => call.Arguments.Where(argument => !LoopPlanner.IsInSlot(argument, call, Loop.Slots)))
            .Select(argument => Loop.Slots[argument.Target]).Distinct()];
        return
        [
            ("int", Names.Next),
            .. slots.Select(slot => (TypeOf(slot, method), Names.Of(slot))),
            .. Loop.Slots.All.Where(slot => slot.HasStorage).Select(slot => (Names.TypeIn(method, slot.First.Type), Names.StorageOf(slot))),
            .. Loop.BuildsList ? new[] { (BuilderType(method), Names.Builder) } : [],
        ];
    }

    private string Enter(RecursiveMethod method)
    {
        var arguments = Loop.Slots.All.Select(slot => method.Inputs.FirstOrDefault(input => Loop.Slots[input] == slot) switch
        {
            null => "default",
            { IsReference: true } input => References.Hold(input.Spelling, input.Type, Names.TypeIn(method, input.Type)),
            { IsScoped: true } input => References.Unscoped(input.Spelling, input.Type, Names.TypeIn(method, input.Type)),
            var input => input.Passed(input.Spelling),
        }).Prepend(NumberOf(method));
        var call = $"{Callable(LoopName, Loop.Leader, method)}({string.Join(", ", arguments)})";
        return string.Join("\n", SkipOutParameters(method).Append(Forward(method, call)));
    }

    private string Driver()
    {
        List<(string Type, string Name)> variables = [("int", Names.Next), .. Loop.Slots.All.Select(slot => (TypeOf(slot, Loop.Leader), Names.Of(slot)))];
        var parameters = variables.ToDictionary(variable => variable.Name, variable => UsesBoxes ? Names.Fresh("first") : variable.Name);
        var result = Names.Fresh(UsesBoxes ? "item" : "result");
        var code = new CodeWriter();
        using (code.Block(LoopHeader(isStatic: true, variables.Select(variable => $"{variable.Type} {parameters[variable.Name]}"))))
        {
            code.Lines(variables.Where(_ => UsesBoxes).Select(variable => $"var {variable.Name} = new {Box}<{variable.Type}>({parameters[variable.Name]});"));
            WriteState(code);
            using (code.Blocks(Loop.Methods.Count == 1 ? ["while (true)"] : ["while (true)", $"switch ({Content(Names.Next)})"]))
            {
                foreach (var method in Loop.Methods)
                {
                    using (code.Blocks(Loop.Methods.Count == 1 ? [] : [$"case {NumberOf(method)}:"]))
                    {
                        code.Lines(Turn(method, result));
                    }
                }
            }
        }

        return code.ToString();
    }

    private IEnumerable<string> Turn(RecursiveMethod method, string result)
    {
        var (call, byReference) = (RoundCall(method), method.Symbol.RefKind == RefKind.None ? "" : "ref ");
        var (run, end) = method switch
        {
            { IsIterator: true } => ($"foreach (var {result} in {call}) yield return {result};", "yield break;"),
            { Symbol.ReturnsVoid: true } => (call + ";", "return;"),
            _ => ($"{byReference}{(method.Symbol.ReturnsByRefReadonly ? "readonly " : "")}var {result} = {byReference}{call};",
                $"return {byReference}{(Loop.BuildsList ? $"{Names.Builder}.ToConsList({result})" : result)};"),
        };
        return [$"{Content(Names.Next)} = 0;", run, $"if ({Content(Names.Next)} == 0) {end}", .. Loop.Methods.Count == 1 ? Array.Empty<string>() : ["continue;"]];
    }

    private string RoundCall(RecursiveMethod method)
    {
        var name = Callable(RoundName(method), method, Loop.Leader);
        var target = method.Receiver is { Parameter: null } receiver ? $"{Read(receiver)}.{name}" : name;
        var arguments = method.Inputs.Where(input => input.Parameter is not null).Select(input => input.Keyword + input.Passed(Read(input)))
            .Concat(Shared(method).Select(variable => (UsesBoxes ? "" : "ref ") + variable.Name));
        return $"{target}({string.Join(", ", arguments)})";

        string Read(Input input) => input.IsReference ? References.Held(SlotOf(input), input.Type, Names.TypeIn(Loop.Leader, input.Type)) : SlotOf(input);
    }

    private string RoundName(RecursiveMethod method) => TwinOf(method).Name + "_Round";

    private string Round(RecursiveMethod method)
    {
        var symbol = method.Symbol;
        var parameters = symbol.Parameters.Select(Plain)
            .Concat(Shared(method).Select(variable => UsesBoxes ? $"{Box}<{variable.Type}> {variable.Name}" : $"scoped ref {variable.Type} {variable.Name}"));
        List<string> attributes = [.. CopiedAttributes.ObsoleteContext(symbol), .. CopiedAttributes.Of(symbol)];
        var code = new CodeWriter();
        code.Lines(attributes);
        if (!method.AllocatesOnStack && !method.IsIterator && !attributes.Any(attribute => attribute.Contains(".MethodImplAttribute")))
        {
            code.Line("[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
        }

        using (code.Block($"private {TwinWriter.Modifiers(method.Source)}{SignatureTypes.Returned(symbol)} {RoundName(method)}{TypeParameters.List(symbol.TypeParameters)}"
            + $"({string.Join(", ", parameters)}){TypeParameters.Constraints(symbol.TypeParameters)}"))
        {
            code.Line(RoundWriter.Write(this, method));
        }

        return code.ToString();
    }

    /// <summary>The parameter as the body knows it, less what would keep others from following it.</summary>
    private static string Plain(IParameterSymbol parameter)
    {
        var model = ParameterModel.From(parameter);
        return (model with
        {
            Attributes = string.Concat(CopiedAttributes.Of(parameter).Where(attribute => attribute.Contains(".CodeAnalysis.")).Select(attribute => attribute + " ")),
            Modifiers = model.Modifiers.Replace("this ", "").Replace("params ", parameter.ScopedKind == ScopedKind.None ? "" : "scoped "),
            Default = "",
        }).Declaration;
    }
}
