using System.Numerics;
using static Functional.Generators.Fuse.Vectors.Arithmetic;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Integer division on 32 and 64 bits, for which vectors have no instruction. A constant divisor becomes a multiplication
/// by its reciprocal, as Granlund and Montgomery describe.
/// </summary>
internal static class Division
{
    /// <summary>The quotient, or null if it cannot be had exactly. Lanes for which <see cref="Throws"/> holds get any value.</summary>
    public static Term? Quotient(Term dividend, Term divisor)
    {
        if (divisor.Constant is { IsZero: false } constant)
        {
            return ByConstant(dividend, constant);
        }

        // A double has so many more digits that rounding never carries a quotient of 32-bit numbers to the next integer.
        return dividend.Type.Bits == 32
            ? Conversions.Truncated(Term.Operator(Conversions.ToDouble(dividend), "/", Conversions.ToDouble(divisor)), dividend.Type)
            : null;
    }

    public static Term? Remainder(Term dividend, Term divisor)
    {
        if (divisor.Constant is not { IsZero: false } constant)
        {
            return Quotient(dividend, divisor) is { } quotient ? Apply(dividend, "-", Apply(quotient, "*", divisor)) : null;
        }

        var greatest = BigInteger.Abs(constant) - 1;
        var remainder = dividend.Range.IsNatural && (greatest + 1).IsPowerOfTwo
            ? Apply(dividend, "&", Term.Of(dividend.Type, greatest))
            : Apply(dividend, "-", Apply(ByConstant(dividend, constant), "*", divisor));
        return new(remainder.Type, remainder.Kind, remainder.Format, [.. remainder.Operands])
        {
            Range = new(dividend.Range.IsNatural ? 0 : -greatest, greatest),
            RemainderOf = (dividend, constant),
        };
    }

    /// <summary>The lanes that divide by zero, or the least integer by -1.</summary>
    public static Term Throws(Term dividend, Term divisor) =>
        Masks.Or(Is(divisor, 0), dividend.Type.IsSigned ? Masks.And(Is(divisor, -1), Is(dividend, dividend.Type.Range.Least)) : Masks.Of(false));

    /// <summary><c>dividend % divisor == 0</c>, in one multiplication at most.</summary>
    public static Term IsMultiple(Term dividend, BigInteger divisor)
    {
        divisor = BigInteger.Abs(divisor);
        var (type, twos) = (dividend.Type.Unsigned, divisor & -divisor);
        var mask = twos.IsOne ? Masks.Of(true) : HasLowBitsClear(dividend, twos);
        if (twos == divisor)
        {
            return mask;
        }

        // Multiplying by the inverse of an odd number permutes the integers, and takes its multiples to their quotients.
        var (odd, modulus) = (divisor / twos, BigInteger.One << type.Bits);
        var product = Term.Operator(Abs(dividend).As(type), "*", Term.Of(type, BigInteger.ModPow(odd, (modulus / 2) - 1, modulus)));
        return Masks.And(mask, Masks.Compare("LessThanOrEqual", product, type.Range.Greatest / odd));
    }

    private static Term HasLowBitsClear(Term value, BigInteger power)
    {
        var narrow = Conversions.Unwidened(value);
        value = narrow.Type.Range.Contains(power - 1) ? narrow : value;
        return Masks.Compare("Equals", Apply(value, "&", Term.Of(value.Type, power - 1)), 0);
    }

    private static Term Is(Term term, BigInteger value) => Masks.Compare("Equals", term, value);

    private static Term ByConstant(Term dividend, BigInteger divisor)
    {
        var type = dividend.Type;
        var magnitude = Abs(dividend).As(type.Unsigned).Within(new(0, dividend.Range.Magnitude));
        var quotient = Unsigned(magnitude, BigInteger.Abs(divisor)).As(type);
        if (!dividend.Range.IsNatural)
        {
            var sign = Masks.Compare("LessThan", dividend, 0);
            sign = Conversions.Integer(sign, type);
            quotient = Apply(Apply(quotient, "^", sign), "-", sign);
        }

        return (divisor.Sign < 0 ? Negate(quotient) : quotient).Within(Interval.Around(dividend.Range.Least / divisor, dividend.Range.Greatest / divisor));
    }

    private static Term Unsigned(Term dividend, BigInteger divisor)
    {
        var (bits, shift) = (dividend.Type.Bits, Log2(divisor));
        if (divisor.IsPowerOfTwo)
        {
            return Shifts.By(dividend, ">>", shift);
        }

        // The reciprocal needs one bit more than the dividend has. Where even the product fits the lanes, that is all.
        int dividendBits = Log2(dividend.Range.Greatest);
        var reciprocal = Reciprocal(dividendBits + shift, divisor);
        if (dividendBits + shift < bits && dividend.Type.Range.Contains(dividend.Range.Greatest * reciprocal))
        {
            return Shifts.By(Apply(dividend, "*", Term.Of(dividend.Type, reciprocal)), ">>", dividendBits + shift);
        }

        if (dividendBits < bits)
        {
            return Shifts.By(HighHalf(dividend, Reciprocal(bits - 1 + shift, divisor)), ">>", shift - 1);
        }

        var high = HighHalf(dividend, reciprocal - (BigInteger.One << bits));
        return Shifts.By(Apply(high, "+", Shifts.By(Apply(dividend, "-", high), ">>", 1)), ">>", shift - 1);
    }

    private static BigInteger Reciprocal(int exponent, BigInteger divisor) => ((BigInteger.One << exponent) / divisor) + 1;

    /// <summary>The upper half of the double-width product.</summary>
    private static Term HighHalf(Term value, BigInteger factor) =>
        new(value.Type, TermKind.Lanewise, $"{VectorNames.Steps}.MultiplyHigh({{0}}, {{1}})", value, Term.Of(value.Type, factor));
}
