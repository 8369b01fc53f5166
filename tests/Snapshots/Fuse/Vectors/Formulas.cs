using Functional.Snapshots.Fuse.RandomPipelines;

namespace Functional.Snapshots.Fuse.Vectors;

/// <summary>Writes pure expressions. The first variable is the one that they mostly use.</summary>
internal sealed class Formulas(Dice dice, params (string Name, Primitive Type)[] variables)
{
    /// <summary>The body of a lambda.</summary>
    public string Body(Primitive type) => dice.Below(12) switch
    {
        0 => $"{{ var t = {Number(type, 1)}; if ({Condition(1)}) return t; return {new Formulas(dice, [("t", type), .. variables]).Number(type, 1)}; }}",
        1 => $"{Condition(0)} && flag ? throw new FormatException() : {Number(type, 1)}",
        _ => Number(type, dice.Between(1, 2)),
    };

    /// <summary>An expression of exactly this type, which is not a constant.</summary>
    public string Number(Primitive type, int depth)
    {
        if (depth == 0)
        {
            var variable = dice.OneIn(4) ? dice.Pick(variables) : variables[0];
            return variable.Type == type ? variable.Name : $"(({type.Name}){variable.Name})";
        }

        var (left, isInteger) = (Number(type, dice.Below(depth)), !type.IsReal);
        var text = dice.Run(
            () => $"{left} {dice.Pick("+", "-", "*")} {Operand(type, depth)}",
            () => $"{left} {dice.Pick("+", "-", "*")} {Operand(type, depth)}",
            () => isInteger ? $"{left} {dice.Pick("&", "|", "^")} {Operand(type, depth)}" : null,
            () => isInteger ? $"{left} {dice.Pick("<<", ">>", ">>>")} {dice.Pick("1", "3", "31", "33", "70", "-1", "n", "(n + 1)", Number(Primitive.Int, 0))}" : null,
            () => $"{left} {(isInteger ? dice.Pick("/", "%") : "/")} {type.Constant(dice, mayBeZero: false)}",
            () => type.IsReal || type.Bits < 64 ? Divided(type, left, Number(type, depth - 1)) : null,
            () => isInteger && (dice.OneIn(2) || type.Name == "ulong") ? $"~{left}" : $"-{left}",
            () => $"Math.{dice.Pick("Min", "Max")}({left}, {Operand(type, depth)})",
            () => type.IsSigned ? $"{dice.Pick("Math", type.Name)}.Abs({left})" : null,
            () => type.IsReal ? $"{type.Name}.{dice.Pick("Sqrt", "Floor", "Ceiling", "Truncate")}({left})" : dice.OneIn(3) ? $"Math.Clamp({left}, {Operand(type, 1)}, {type.Name}.MaxValue)" : null,
            () => $"{Condition(depth - 1)} ? {left} : {Operand(type, depth)}",
            () => dice.OneIn(2) ? Switch(type, left) : null,
            () => Number(Primitive.Any(dice), depth),
            () => Number(variables[0].Type, depth));
        return $"{dice.Pick("", "", "", "", "", "unchecked", "checked")}(({type.Name})({text}))";
    }

    public string Condition(int depth)
    {
        var type = dice.OneIn(4) ? Primitive.Any(dice) : variables[0].Type;
        var left = Number(type, dice.Below(depth + 1));
        return "(" + dice.Run(
            () => $"{left} {dice.Pick("<", "<=", ">", ">=", "==", "!=")} {Operand(type, depth + 1)}",
            () => $"{left} {dice.Pick("<", "<=", ">", ">=", "==", "!=")} {dice.Pick("0", "3", "7")}",
            () => type.IsReal ? $"{left} is not {type.Name}.NaN" : $"{left} % {type.Constant(dice, mayBeZero: false)} {dice.Pick("== 0", "!= 0", "== 1")}",
            () => $"{left} is {dice.Pick("", "not ")}(> ({type.Name})2 and <= ({type.Name})8 or ({type.Name})0)",
            () => depth > 0 ? $"{Condition(depth - 1)} {dice.Pick("&&", "||", "&", "|", "^", "==", "!=")} {dice.Pick("", "!")}{(dice.OneIn(5) ? "flag" : Condition(depth - 1))}" : null,
            () => depth > 0 && dice.OneIn(3) ? $"{Condition(0)} ? {Condition(0)} : {Condition(0)}" : null) + ")";
    }

    private string Operand(Primitive type, int depth) => dice.OneIn(2) ? type.Constant(dice) : Number(type, dice.Below(depth));

    private string Divided(Primitive type, string left, string right)
    {
        var quotient = $"{left} {(type.IsReal ? "/" : dice.Pick("/", "%"))} {right}";
        return dice.OneIn(3) ? quotient : $"{right} == 0 ? {left} : {quotient}";
    }

    private string Switch(Primitive type, string value) =>
        $"{value} switch {{ ({type.Name})1 => {Number(type, 0)}, < ({type.Name})5 when {Condition(0)} => {type.Constant(dice)}, {dice.Pick("_", "_", $"not ({type.Name})11")} => {value} }}";
}
