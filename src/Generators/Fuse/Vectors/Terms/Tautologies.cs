using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Keeps comparisons whose answer is known beforehand out of vector loops. With AVX-512, the JIT of .NET 10 turns such a
/// comparison into a constant mask, and then computes <c>mask &amp; false</c> as <c>mask</c>
/// (https://github.com/dotnet/runtime/issues/123399). What cannot be worked out here stays scalar.
/// </summary>
internal static class Tautologies
{
    /// <summary>The answer of a comparison, if it is the same for all values.</summary>
    public static bool? Decide(string method, Term left, Term right)
    {
        if ((left.Type.IsReal ? null : ByBounds(method, left.Range, right.Range)) is { } answer)
        {
            return answer;
        }

        Unless(!(left.IsFixed && right.IsFixed) && !IsComputed(left) && !IsComputed(right));
        bool allowsEqual = method.Contains("Equal");
        return left.Shape == right.Shape && !(allowsEqual && left.Type.IsReal) ? allowsEqual : null;

        // It might be NaN, which settles any comparison.
        static bool IsComputed(Term term) => term is { Type.IsReal: true, IsFixed: true, Operands.Count: > 0 };
    }

    /// <summary>What an integer operation comes to if one side is neutral, or both are the same or opposite.</summary>
    public static Term? Simplify(Term left, string symbol, Term right)
    {
        if (left.Shape == right.Shape && symbol is not ("+" or "*"))
        {
            return symbol is "&" or "|" ? left : Term.Of(left.Type, 0);
        }

        var allBits = left.Type.Wrap(-1);
        if (symbol is "&" or "|" or "^" && (Arithmetic.Complement(left).Shape == right.Shape || Arithmetic.Complement(right).Shape == left.Shape))
        {
            return Term.Of(left.Type, symbol == "&" ? 0 : allBits);
        }

        var neutral = symbol switch { "*" => 1, "&" => allBits, _ => 0 };
        return right.Constant == neutral ? left
            : left.Constant == neutral && symbol != "-" ? right
            : symbol == "|" && (left.Constant == allBits || right.Constant == allBits) ? Term.Of(left.Type, allBits)
            : null;
    }

    private static bool? ByBounds(string method, Interval left, Interval right) => method switch
    {
        "Equals" => left.Greatest < right.Least || right.Greatest < left.Least ? false : left == right && left.Least == left.Greatest ? true : null,
        "LessThan" => left.Greatest < right.Least ? true : left.Least >= right.Greatest ? false : null,
        "GreaterThan" => ByBounds("LessThan", right, left),
        "LessThanOrEqual" => !ByBounds("LessThan", right, left),
        _ => !ByBounds("LessThan", left, right),
    };
}
