using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>An operation whose result depends neither on the order of the items nor on how they are grouped, so each lane can gather its own.</summary>
internal sealed class Reduction(string symbol, Func<LaneType, BigInteger> identity)
{
    public static readonly Reduction Add = new("+", _ => 0);
    public static readonly Reduction Multiply = new("*", _ => 1);
    public static readonly Reduction And = new("&", type => type.Wrap(-1));
    public static readonly Reduction Or = new("|", _ => 0);
    public static readonly Reduction Xor = new("^", _ => 0);
    public static readonly Reduction Min = new("Min", type => type.Range.Greatest);
    public static readonly Reduction Max = new("Max", type => type.Range.Least);

    public bool IsExtreme => this == Min || this == Max;

    public Term Identity(LaneType type) => type.IsReal ? Term.Real(type, ScalarIdentity(type)) : Term.Of(type, identity(type));

    public string ScalarIdentity(LaneType type) => type.IsReal
        ? $"{type}.{(this == Min ? "Positive" : "Negative")}Infinity"
        : identity(type).ToString(System.Globalization.CultureInfo.InvariantCulture);

    public Term Apply(Term left, Term right) =>
        left.Constant == identity(left.Type) ? right
        : this == Min ? Arithmetic.Min(left, right)
        : this == Max ? Arithmetic.Max(left, right)
        : Arithmetic.Apply(left, symbol, right);

    /// <summary>Writes the loop that reduces the items into <paramref name="state"/>, a variable of the type <paramref name="stateType"/>.</summary>
    public StepWriter Write(Kernel kernel, Hazards hazards, Term item, string state, string stateType, Tally tally)
    {
        var (type, code) = (item.Type, kernel.Body);
        item = Masks.Select(hazards.Reached, item, Identity(type));
        var step = new StepWriter(kernel, hazards.Found, [item, .. tally.Terms]);
        var lanes = kernel.Fresh("lanes");
        code.Line($"var {lanes} = {Identity(type).Format};");
        step.Loop(() =>
        {
            code.Line(IsExtreme
                ? $"{lanes} = {step.Vectors(item).Append(lanes).Aggregate((left, right) => $"{VectorNames.Vector}.{symbol}{(type.IsReal ? "Native" : "")}({left}, {right})")};"
                : $"{lanes} {symbol}= {step.Joined(item, symbol)};");
            tally.Step(step);
        });

        code.Line(this == Add
            ? $"{state} += ({stateType}){VectorNames.Vector}.Sum({lanes});"
            : $"for (int lane = 0; lane < {type.Vector}.Count; lane++) {state} = ({stateType})({(IsExtreme ? $"{type}.{symbol}({state}, {lanes}[lane])" : $"{state} {symbol} {lanes}[lane]")});");
        tally.Finish();
        return step;
    }
}
