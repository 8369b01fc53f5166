using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>C#'s built-in operators and conversions, and the functions of <c>Math</c> that vectors compute exactly. Null means "not in vectors".</summary>
internal sealed class Operators(Hazards hazards)
{
    public static Term? Compare(BinaryOperatorKind kind, Term left, Term right) => kind switch
    {
        _ when left.Type != right.Type => null,
        BinaryOperatorKind.Equals => Masks.Equal(left, right),
        BinaryOperatorKind.NotEquals => Masks.Not(Masks.Equal(left, right)),
        BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual =>
            Masks.Compare(kind.ToString(), left, right),
        _ => null,
    };

    public static Term? Logical(BinaryOperatorKind kind, Term left, Term right) => kind switch
    {
        BinaryOperatorKind.And => Masks.And(left, right),
        BinaryOperatorKind.Or => Masks.Or(left, right),
        BinaryOperatorKind.ExclusiveOr or BinaryOperatorKind.NotEquals => Masks.Xor(left, right),
        BinaryOperatorKind.Equals => Masks.Not(Masks.Xor(left, right)),
        _ => null,
    };

    public Term? Binary(BinaryOperatorKind kind, Term left, Term right, bool isChecked) => kind switch
    {
        BinaryOperatorKind.LeftShift => Shifts.By(left, "<<", right),
        BinaryOperatorKind.RightShift => Shifts.By(left, ">>", right),
        BinaryOperatorKind.UnsignedRightShift => Shifts.By(left, ">>>", right),
        _ when left.Type != right.Type => null,
        BinaryOperatorKind.Add => Apply(left, "+", right, isChecked),
        BinaryOperatorKind.Subtract => Apply(left, "-", right, isChecked),
        BinaryOperatorKind.Multiply => Apply(left, "*", right, isChecked),
        BinaryOperatorKind.And => Arithmetic.Apply(left, "&", right),
        BinaryOperatorKind.Or => Arithmetic.Apply(left, "|", right),
        BinaryOperatorKind.ExclusiveOr => Arithmetic.Apply(left, "^", right),
        BinaryOperatorKind.Divide when left.Type.IsReal => Arithmetic.Apply(left, "/", right),
        BinaryOperatorKind.Divide => Unless(Division.Throws(left, right), Division.Quotient(left, right)),
        BinaryOperatorKind.Remainder when !left.Type.IsReal => Unless(Division.Throws(left, right), Division.Remainder(left, right)),
        _ => Compare(kind, left, right),
    };

    public Term? Unary(UnaryOperatorKind kind, Term operand, bool isChecked) => kind switch
    {
        UnaryOperatorKind.Plus => operand,
        UnaryOperatorKind.Not => Masks.Not(operand),
        UnaryOperatorKind.BitwiseNegation => Arithmetic.Complement(operand),
        UnaryOperatorKind.Minus => Unless(isChecked ? IsLeast(operand) : Masks.Of(false), Arithmetic.Negate(operand)),
        _ => null,
    };

    // Runtimes and processors differ on a floating-point value that is out of range, so that is always left to the scalar loop.
    public Term? Convert(Term operand, LaneType type, bool isChecked) =>
        type.IsReal ? Conversions.ToReal(operand, type)
        : operand.Type.IsReal ? Unless(Conversions.Exceeds(operand, type), Conversions.Truncated(operand, type))
        : Unless(isChecked ? Conversions.Exceeds(operand, type) : Masks.Of(false), Conversions.Integer(operand, type));

    public static bool IsMath(IMethodSymbol method) =>
        method.IsStatic
        && (LaneType.Of(method.ContainingType) is not null
            || (method.ContainingType is { Name: "Math" or "MathF", ContainingNamespace: { Name: "System", ContainingNamespace.IsGlobalNamespace: true } }
                && !method.Locations.Any(location => location.IsInSource)))
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None && parameter.Type.SpecialType == method.ReturnType.SpecialType);

    /// <summary>Calls a method for which <see cref="IsMath"/> holds.</summary>
    public Term? Call(string method, IReadOnlyList<Term> arguments) => (method, arguments) switch
    {
        ("Min", [var left, var right]) => Arithmetic.Min(left, right),
        ("Max", [var left, var right]) => Arithmetic.Max(left, right),
        ("Abs", [var value]) => Unless(IsLeast(value), Arithmetic.Abs(value)),
        ("Clamp", [{ Type.IsReal: false } value, var least, var greatest]) =>
            Unless(Masks.Compare("GreaterThan", least, greatest), Arithmetic.Min(Arithmetic.Max(value, least), greatest)),
        ("Sqrt", [{ Type.IsReal: true } value]) => Term.Call(value.Type, "SquareRoot", null, value),
        ("Floor" or "Ceiling" or "Truncate", [{ Type.IsReal: true } value]) => Term.Call(value.Type, method, null, value),
        _ => null,
    };

    private static Term IsLeast(Term value) =>
        value.Type is { IsReal: false, IsSigned: true } ? Masks.Compare("Equals", value, value.Type.Range.Least) : Masks.Of(false);

    private Term? Apply(Term left, string symbol, Term right, bool isChecked)
    {
        var result = Arithmetic.Apply(left, symbol, right);
        return isChecked ? Unless(Arithmetic.Overflows(left, symbol, right, result), result) : result;
    }

    private Term? Unless(Term hazard, Term? result)
    {
        hazards.Add(hazard);
        return result;
    }
}
