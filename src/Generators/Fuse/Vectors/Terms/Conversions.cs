using System.Numerics;
using Functional.Generators.Text;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>C#'s conversions between numbers.</summary>
internal static class Conversions
{
    /// <summary>An unchecked conversion between integers.</summary>
    public static Term Integer(Term term, LaneType type)
    {
        if (term.Type == type)
        {
            return term;
        }

        if (term.Constant is { } constant)
        {
            return Term.Of(type, constant);
        }

        if (term.ConvertedFrom is { } source && term.Type.Range.Contains(source.Range))
        {
            return Integer(source, type);
        }

        var converted = term.ConvertedFrom is { } wide && wide.Type.Bits >= type.Bits && type.Bits > term.Type.Bits
            ? LowBits(Integer(wide, type), term.Type)
            : Resized(term, type.Bits).As(type);
        return new(type, converted.Kind, converted.Format, [.. converted.Operands]) { Range = term.Range, ConvertedFrom = term };
    }

    /// <summary>The same values, as they were before any conversions that widened them.</summary>
    public static Term Unwidened(Term term) =>
        term.ConvertedFrom is { } source && source.Type.Bits <= term.Type.Bits && term.Type.Range.Contains(source.Range) ? Unwidened(source) : term;

    /// <summary>A conversion to <c>float</c> or <c>double</c>, or null where vectors might round differently.</summary>
    public static Term? ToReal(Term term, LaneType type) => term.Type switch
    {
        _ when term.Type == type => term,
        { IsReal: true } => new(type, type == LaneType.Double ? TermKind.Widened : TermKind.Narrowed, "", term),
        _ when type == LaneType.Double => ToDouble(term),
        _ when LaneType.Int.Range.Contains(term.Range) => Term.Call(type, "ConvertToSingle", null, Integer(term, LaneType.Int)),
        _ when term.Range.Magnitude <= BigInteger.One << 53 => ToReal(ToDouble(term), type),
        _ => null,
    };

    public static Term ToDouble(Term integer) =>
        Term.Call(LaneType.Double, "ConvertToDouble", null, Integer(integer, LaneType.Long.Range.Contains(integer.Range) ? LaneType.Long : LaneType.ULong));

    /// <summary>Truncates a floating-point term. Lanes for which <see cref="Exceeds"/> holds get any value.</summary>
    public static Term Truncated(Term real, LaneType type)
    {
        if (real.Type == LaneType.Float && LaneType.Int.Range.Contains(type.Range))
        {
            return Integer(Term.Call(LaneType.Int, "ConvertToInt32Native", null, real), type);
        }

        // Few processors convert doubles in vectors. Adding 1.5 * 2^52 to a whole number below 2^51 leaves it in the low bits.
        var offset = Term.Of(LaneType.Double, new BigInteger(3) << 51);
        var bits = Term.Operator(Term.Call(LaneType.Double, "Truncate", null, ToReal(real, LaneType.Double)!), "+", offset).As(LaneType.Long);
        return Integer(type.Bits < 64 ? bits : Term.Operator(bits, "-", offset.As(LaneType.Long)), type);
    }

    /// <summary>The lanes whose value the integer type may not hold, NaN included, or that <see cref="Truncated"/> cannot convert.</summary>
    public static Term Exceeds(Term term, LaneType type)
    {
        var (least, greatest) = type.Range;
        if (term.Type.IsReal)
        {
            (least, greatest) = (BigInteger.Max(least, 1 - (1L << 51)), BigInteger.Min(greatest, (1L << 51) - 1));

            // Where the number below the least rounds to it, the least itself is reported, which is safe.
            return Masks.Not(Masks.And(Masks.Compare("GreaterThan", term, least - 1), Masks.Compare("LessThan", term, greatest + 1)));
        }

        return Masks.Or(
            term.Range.Least < least ? Masks.Compare("LessThan", term, least) : Masks.Of(false),
            term.Range.Greatest > greatest ? Masks.Compare("GreaterThan", term, greatest) : Masks.Of(false));
    }

    /// <summary>A constant. NaN is refused for the reason that <see cref="Tautologies"/> gives.</summary>
    public static Term Literal(object value, LaneType type) => value switch
    {
        float.NaN or double.NaN => throw new NotVectorException(),
        float or double => Term.Real(type, Literals.Of(value)),
        _ => Term.Of(type, LaneType.IntegerOf(value) ?? throw new NotVectorException()),
    };

    // Narrowing and widening again, without leaving the wide lanes.
    private static Term LowBits(Term wide, LaneType narrow)
    {
        int unused = wide.Type.Bits - narrow.Bits;
        return narrow.IsSigned
            ? Shifts.By(Shifts.By(wide.As(wide.Type.Signed), "<<", unused), ">>", unused).As(wide.Type)
            : Term.Operator(wide, "&", Term.Of(wide.Type, narrow.Range.Greatest));
    }

    private static Term Resized(Term term, int bits)
    {
        while (term.Type.Bits != bits)
        {
            bool widens = term.Type.Bits < bits;
            var next = LaneType.Integer(widens ? term.Type.Bits * 2 : term.Type.Bits / 2, term.Type.IsSigned);
            term = new(next, widens ? TermKind.Widened : TermKind.Narrowed, "", term);
        }

        return term;
    }
}
