namespace Functional.Generators.Fuse.Vectors;

/// <summary>Comparisons, logic and choice.</summary>
internal static class Masks
{
    public static Term Of(bool value) => Term.Of(LaneType.Int, value ? -1 : 0);

    /// <summary>Compares two terms of one type by a method of <c>Vector</c>, such as <c>LessThan</c>.</summary>
    public static Term Compare(string method, Term left, Term right)
    {
        (left, right) = InNarrowLanes(left, right);
        if (Tautologies.Decide(method, left, right) is { } answer)
        {
            return Of(answer);
        }

        var mask = left.Type.Signed;

        // Comparing floating-point vectors gives integers already.
        return left.Type.IsSigned
            ? Term.Call(mask, method, Interval.Mask, left, right)
            : Term.Call(left.Type, method, null, left, right).As(mask).Within(Interval.Mask);
    }

    public static Term Compare(string method, Term left, System.Numerics.BigInteger right) => Compare(method, left, Term.Of(left.Type, right));

    public static Term Equal(Term left, Term right) =>
        (left.RemainderOf, right.Constant) is (var (dividend, divisor), { IsZero: true }) ? Division.IsMultiple(dividend, divisor) : Compare("Equals", left, right);

    public static Term IsNaN(Term value) => Not(Compare("Equals", value, value));

    public static Term Not(Term mask) =>
        mask.Constant is { } constant ? Of(constant.IsZero)
        : mask.Format == "(~{0})" ? mask.Operands[0]
        : new(mask.Type, TermKind.Lanewise, "(~{0})", mask) { Range = Interval.Mask };

    public static Term And(Term left, Term right) =>
        left.Constant is { } first ? (first.IsZero ? left : right) : right.Constant is not null ? And(right, left) : Combine(left, "&", right);

    public static Term Or(Term left, Term right) =>
        left.Constant is { } first ? (first.IsZero ? right : left) : right.Constant is not null ? Or(right, left) : Combine(left, "|", right);

    public static Term Xor(Term left, Term right) =>
        left.Constant is { } first ? (first.IsZero ? right : Not(right)) : right.Constant is not null ? Xor(right, left) : Combine(left, "^", right);

    public static Term Select(Term mask, Term whenTrue, Term whenFalse)
    {
        if (mask.Constant is { } constant)
        {
            return constant.IsZero ? whenFalse : whenTrue;
        }

        var (type, range) = (whenTrue.Type, whenTrue.Range.Union(whenFalse.Range));
        var bits = Conversions.Integer(mask, type.Signed).As(type);
        return whenFalse.Constant is { IsZero: true }
            ? Term.Operator(whenTrue, "&", bits, range)
            : Term.Call(type, "ConditionalSelect", range, bits, whenTrue, whenFalse);
    }

    /// <summary>The two masks in one width: that of the one which varies, or else the narrower.</summary>
    public static (Term Left, Term Right) Aligned(Term left, Term right)
    {
        var type = right.IsInvariant || (!left.IsInvariant && left.Type.Bits <= right.Type.Bits) ? left.Type : right.Type;
        return (Conversions.Integer(left, type), Conversions.Integer(right, type));
    }

    private static Term Combine(Term left, string symbol, Term right)
    {
        (left, right) = Aligned(left, right);
        return Tautologies.Simplify(left, symbol, right) ?? Term.Operator(left, symbol, right, Interval.Mask);
    }

    // C# widens small integers to compare them, which would take two or four times the work for the same answer.
    private static (Term Left, Term Right) InNarrowLanes(Term left, Term right)
    {
        foreach (var narrow in new[] { Conversions.Unwidened(left), Conversions.Unwidened(right) })
        {
            if (!narrow.IsInvariant && narrow.Type.Bits < left.Type.Bits && CostsNothing(left, narrow.Type) && CostsNothing(right, narrow.Type))
            {
                return (Conversions.Integer(left, narrow.Type), Conversions.Integer(right, narrow.Type));
            }
        }

        return (left, right);

        static bool CostsNothing(Term term, LaneType type) =>
            type.Range.Contains(term.Range) && (term.IsInvariant || Conversions.Unwidened(term).Type.Bits <= type.Bits);
    }
}
