using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary><c>&lt;&lt;</c>, <c>&gt;&gt;</c> and <c>&gt;&gt;&gt;</c> on 32 and 64 bits, where vectors mask the count as C# does.</summary>
internal static class Shifts
{
    public static Term By(Term value, string symbol, int count)
    {
        count &= value.Type.Bits - 1;
        var (least, greatest) = symbol == ">>>" && !value.Range.IsNatural ? value.Type.Unsigned.Range : value.Range;
        Interval range = symbol == "<<" ? new(least << count, greatest << count) : new(least >> count, greatest >> count);
        return count == 0 ? value : new(value.Type, TermKind.Lanewise, FormattableString.Invariant($"({{0}} {symbol} {count})"), value) { Range = range };
    }

    public static Term By(Term value, string symbol, Term count)
    {
        if (count.Constant is { } constant)
        {
            return By(value, symbol, (int)constant);
        }

        if (count.IsInvariant)
        {
            return count.Scalar is { } scalar
                ? new(value.Type, TermKind.Lanewise, $"({{0}} {symbol} {scalar})", value)
                : new(value.Type, TermKind.Lanewise, $"({{0}} {symbol} {{1}}[0])", value, count);
        }

        // Portable vectors shift all lanes alike, so each bit of the count is applied by itself.
        for (int bit = 1; bit < value.Type.Bits && (!count.Range.IsNatural || bit <= count.Range.Greatest); bit *= 2)
        {
            var isClear = Masks.Compare("Equals", Term.Operator(count, "&", Term.Of(count.Type, bit)), BigInteger.Zero);
            value = Masks.Select(isClear, value, By(value, symbol, bit));
        }

        return value;
    }
}
