using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Wrapping arithmetic and bit operations on terms of one type, and the lanes in which checked arithmetic would throw.</summary>
internal static class Arithmetic
{
    /// <summary>Applies <c>+</c>, <c>-</c>, <c>*</c>, <c>&amp;</c>, <c>|</c> or <c>^</c>.</summary>
    public static Term Apply(Term left, string symbol, Term right)
    {
        if (left.Type.IsReal)
        {
            return Term.Operator(left, symbol, right);
        }

        var range = Exact(left, symbol, right);
        return Tautologies.Simplify(left, symbol, right) ?? (left.Constant, symbol, right.Constant) switch
        {
            (not null, "+" or "-" or "*", not null) => Term.Of(left.Type, range.Least),
            (_, "*", { } factor) => Scale(left, factor, range),
            ({ } factor, "*", _) => Scale(right, factor, range),
            _ => Term.Operator(left, symbol, right, range),
        };
    }

    /// <summary>The lanes in which <paramref name="result"/> has wrapped. For a product, also those within a thousandth of that.</summary>
    public static Term Overflows(Term left, string symbol, Term right, Term result)
    {
        var type = left.Type;
        if (type.IsReal || symbol is not ("+" or "-" or "*") || type.Range.Contains(Exact(left, symbol, right)))
        {
            return Masks.Of(false);
        }

        return (symbol, type.IsSigned) switch
        {
            ("+", true) => BothDiffer(left, result, right, result),
            ("-", true) => BothDiffer(left, right, left, result),
            ("+", false) => Masks.Compare("LessThan", result, left),
            ("-", false) => Masks.Compare("LessThan", left, right),
            _ => ProductOverflows(left, right),
        };
    }

    public static Term Complement(Term value) =>
        value.Format == "(~{0})" ? value.Operands[0] : new(value.Type, TermKind.Lanewise, "(~{0})", value) { Range = new Interval(-1, -1) - value.Range };

    public static Term Negate(Term value) =>
        new(value.Type, TermKind.Lanewise, "(-{0})", value) { Range = value.Type.IsReal ? value.Type.Range : default(Interval) - value.Range };

    /// <summary>The absolute value. That of the least integer is the least integer.</summary>
    public static Term Abs(Term value) =>
        value.Type.IsReal ? Term.Call(value.Type, "Abs", null, value)
        : value.Range.IsNatural ? value
        : Term.Call(value.Type, "Abs", new(0, value.Range.Magnitude), value);

    public static Term Min(Term left, Term right) => Term.Call(left.Type, "Min", Pick(BigInteger.Min, left, right), left, right);

    public static Term Max(Term left, Term right) => Term.Call(left.Type, "Max", Pick(BigInteger.Max, left, right), left, right);

    /// <summary>The exponent of the least power of two that is not below the value.</summary>
    public static int Log2(BigInteger value)
    {
        int exponent = 0;
        while (BigInteger.One << exponent < value)
        {
            exponent++;
        }

        return exponent;
    }

    // Multiplying is the dearest operation in 64-bit lanes, and wrapping products can be regrouped.
    private static Term Scale(Term value, BigInteger factor, Interval range)
    {
        if (value.ProductOf is var (inner, innerFactor))
        {
            (value, factor) = (inner, value.Type.Wrap(innerFactor * factor));
        }

        var product = factor.IsPowerOfTwo ? Shifts.By(value, "<<", Log2(factor)) : Term.Operator(value, "*", Term.Of(value.Type, factor));
        return factor.IsZero ? Term.Of(value.Type, 0)
            : factor.IsOne ? value
            : new(product.Type, product.Kind, product.Format, [.. product.Operands]) { Range = range, ProductOf = (value, factor) };
    }

    private static Interval Pick(Func<BigInteger, BigInteger, BigInteger> pick, Term left, Term right) =>
        new(pick(left.Range.Least, right.Range.Least), pick(left.Range.Greatest, right.Range.Greatest));

    private static Interval Exact(Term left, string symbol, Term right)
    {
        var (first, second) = (left.Range, right.Range);
        return symbol switch
        {
            "+" => first + second,
            "-" => first - second,
            "*" when Conversions.Unwidened(left) == Conversions.Unwidened(right) && first.Contains(0) => new(0, first.Magnitude * first.Magnitude),
            "*" => first * second,
            "&" when first.IsNatural || second.IsNatural => new(0, new[] { first, second }.Where(range => range.IsNatural).Min(range => range.Greatest)),
            _ when first.IsNatural && second.IsNatural => new(0, (BigInteger.One << Log2(first.Union(second).Greatest + 1)) - 1),
            _ => left.Type.Range,
        };
    }

    private static Term BothDiffer(Term first, Term second, Term third, Term fourth) =>
        Masks.Compare("LessThan", Apply(Apply(first, "^", second), "&", Apply(third, "^", fourth)), 0);

    private static Term ProductOverflows(Term left, Term right)
    {
        var (type, limit) = (left.Type, left.Type.Range.Greatest);
        if (left.Constant is not null)
        {
            (left, right) = (right, left);
        }

        if (right.Constant is { } factor)
        {
            var bound = limit / BigInteger.Abs(factor);
            return Masks.Compare("GreaterThan", Abs(left).As(type.Unsigned), bound);
        }

        // Rounding errs by far less than the margin.
        var real = type == LaneType.Int ? LaneType.Float : LaneType.Double;
        var estimate = Abs(Apply(Conversions.ToReal(left, real)!, "*", Conversions.ToReal(right, real)!));
        return Masks.Compare("GreaterThan", estimate, limit - (limit >> 10));
    }
}
