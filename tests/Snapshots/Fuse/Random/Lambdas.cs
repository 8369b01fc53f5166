namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Writes functions: what they compute, the effects that they have, and the form in which they are passed.</summary>
internal sealed class Lambdas(Draft draft)
{
    private Dice Dice => draft.Dice;

    public string Predicate(params Item[] parameters) => Function("bool", parameters, Condition);

    public string Map(Item result, params Item[] parameters) =>
        result == Item.Int && parameters is [var only] && only == Item.Int && Dice.OneIn(12)
            ? $"Functions.Scale({draft.Argument("k")})"
            : Function(result.Name, parameters, names => Expression(result, names));

    public string Chooser(Item result, Item item) =>
        Function($"Option<{result.Name}>", [item], names => $"{Condition(names)} ? Some<{result.Name}>({Expression(result, names)}) : default");

    public string Action(params Item[] parameters)
    {
        var names = Parameters(parameters);
        return $"{Header(names)} => {(Dice.OneIn(2) ? $"total = total * 31 + {Integer(names)}" : $"{{ {Statement(names)} }}")}";
    }

    /// <summary>A statement that leaves a trace of the variables.</summary>
    public string Statement(Variable[] names) => $"{(draft.HasEffect(2) ? Effect(names) + " " : "")}total = total * 31 + {Integer(names)};";

    /// <summary>A function whose value <paramref name="write"/> gives. With <paramref name="canRepeat"/>, each call of it gives the same type.</summary>
    public string Function(string result, Item[] parameters, Func<Variable[], string> write, bool canRepeat = true)
    {
        var names = Parameters(parameters);
        var declared = string.Join(", ", names.Select(name => $"{name.Type.Name} {name.Name}"));
        switch (Dice.Below(draft.IsPure ? 60 : 24))
        {
            case 0 or 1:
                var type = $"Func<{string.Join(", ", parameters.Select(parameter => parameter.Name))}, {result}>";
                var lambda = $"{Header(names)} => {draft.InScope(names, () => Body(names, write, canRepeat))}";
                return draft.Declare(type, "f", draft.HasEffect(4) ? $"k == 2 ? null : {lambda}" : lambda);
            case 2:
                var local = draft.Fresh("Local");
                draft.Locals.Add($"{result} {local}({declared}) {{ {draft.InScope(names, () => $"{(draft.IsPure ? "" : Effect(names))} return {write(names)};")} }}");
                return local;
            case 3 when parameters.Length == 1 && result is "int" or "bool":
                var method = draft.Fresh("Method");
                var value = draft.IsPure ? names[0].AsInt : $"Log.Note({names[0].AsInt})";
                draft.Members.Add($"private static {result} {method}({declared}) => {value} % 3{(result == "bool" ? " != 0" : "")};");
                return method;
            default:
                return $"{(Dice.OneIn(10) ? $"({declared})" : Header(names))} => {draft.InScope([.. draft.Scope, .. names], () => Body(names, write, canRepeat))}";
        }
    }

    public string Condition(Variable[] names) => Dice.Run(
        () => $"{Integer(names)} % {Dice.Pick("2 == 0", "3 != 0", "4 != 1")}",
        () => $"{Integer(names)} {Dice.Pick("<", ">", "!=", "!=", ">=", "<=")} {Dice.Pick("k", "m", "3", "0", Operand())}",
        () => $"({names[0].AsInt} != 0 && 12 / {names[0].AsInt} < 5)",
        () => $"({Integer(names)} is > 1 and < 7 or -1)",
        () => names[0].Type is { IsNumber: true } or { IsNullableNumber: true } ? $"{names[0].Name} {Dice.Pick("<", ">", "!=")} k" : null,
        () => Dice.OneIn(2) ? $"({Condition(names)} {Dice.Pick("&&", "||", "||")} !({Condition(names)}))" : null,
        () => draft.Depth < 2 && Dice.OneIn(4) ? draft.Nested(() => Within(pipe => $"{(pipe.IsSeq ? "Exists" : "Any")}({Predicate(pipe.Item)})")) : null);

    public string Expression(Item result, Variable[] names)
    {
        var same = names.Where(name => name.Type.Name == result.Name).Select(name => name.Name).ToArray();
        return same.Length > 0 && Dice.OneIn(2)
            ? result.IsNumber || result.IsNullableNumber ? $"{same[0]} {Dice.Pick("+", "-", "*")} {(same.Length > 1 ? same[1] : Dice.Pick("k", "2", same[0]))}" : Dice.Pick(same)
            : result == Item.Int ? Integer(names) : result.FromInt(Integer(names, isRepeated: true));
    }

    /// <summary>The expression, or the same with an effect.</summary>
    public string WithEffect(Variable[] names, string expression) => !draft.HasEffect(2) ? expression : Dice.Run(
        () => $"Effects.Pass($\"{draft.Fresh("f")}:{{{names[0].Name}}}\", {expression})",
        () => Dice.OneIn(2) ? $"({names[0].AsInt} == {Dice.Below(9)} ? throw new FormatException() : {expression})" : null,
        () => Dice.OneIn(2) ? $"(++total < 0 ? default : {expression})" : null);

    private static string Header(Variable[] names) => names is [var only] ? only.Name : $"({string.Join(", ", names.Select(name => name.Name))})";

    private Variable[] Parameters(Item[] types) => [.. types.Select(type => new Variable(draft.Fresh("x"), type))];

    private string Body(Variable[] names, Func<Variable[], string> write, bool canRepeat)
    {
        if (!Dice.OneIn(draft.IsPure ? 8 : 3))
        {
            return WithEffect(names, write(names));
        }

        var (effect, local) = (draft.IsPure ? "" : Effect(names) + " ", draft.Fresh("t"));
        return Dice.Run(
            () => $"{{ {effect}return {write(names)}; }}",
            () => $"{{ var {local} = {write(names)}; {effect}return {local}; }}",
            () => canRepeat ? $"{{ if ({Condition(names)}) return {write(names)}; {effect}return {write(names)}; }}" : null);
    }

    private string Effect(Variable[] names) => Dice.Run(
        () => $"Log.Note($\"{draft.Fresh("f")}:{{{names[0].Name}}}\");",
        () => $"total += {names[^1].AsInt};",
        () => Dice.Pick("k++;", "n = 1;", "m = 2;"),
        () => $"if ({names[0].AsInt} == {Dice.Below(9)}) throw new FormatException();",
        () => names[0].Name[0] == 'x' ? $"{names[0].Name} = {names[0].Type.FromInt("k")};" : null,
        () => $"later.Add(() => {names[0].AsInt});",
        () => draft.Mutable.Count > 0 ? $"if ({names[0].AsInt} % 3 == 1) Effects.{Dice.Pick("Grow", "Shrink", "Overwrite")}({Dice.Pick([.. draft.Mutable])});" : null,
        () => draft.Mutable.Count > 0 ? $"Effects.{Dice.Pick("Grow", "Shrink", "Overwrite")}({draft.Mutable[0]});" : null);

    private string Operand() => draft.Scope.Count > 0 && Dice.OneIn(2) ? Dice.Pick([.. draft.Scope]).AsInt : Dice.Pick("k", "1", "3");

    private string Integer(Variable[] names, bool isRepeated = false)
    {
        var x = names.Length == 1 ? names[0].AsInt : $"({string.Join(Dice.Pick(" + ", " * 3 - ", " ^ "), names.Select(name => name.AsInt))})";
        return Dice.Run(
            () => x,
            () => $"({x} {Dice.Pick("+", "-", "*", "^")} {Operand()})",
            () => Dice.Pick($"({x} % 5)", $"({x} / 2)", $"({x} << k)", $"({x} & 7)", $"Math.Max({x}, k)"),
            () => draft.HasEffect(2) ? Dice.Pick($"(24 / ({x} - k))", $"checked({x} * 1000)", $"Math.Abs({x})", $"ys[{x} & 3]", $"({x} + total)") : null,
            () => !isRepeated && draft.Depth < 2 && Dice.OneIn(4)
                ? draft.Nested(() => Within(pipe => $"{(pipe.IsSeq ? "SumBy" : "Sum")}({Map(Item.Int, pipe.Item)})"))
                : null);
    }

    private string Within(Func<Pipe, string> sink)
    {
        var pipe = draft.Pipeline(Dice.OneIn(2), mostStages: 1);
        return $"{pipe.Text}.{sink(pipe)}";
    }
}
