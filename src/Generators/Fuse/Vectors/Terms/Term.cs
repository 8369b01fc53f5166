using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>How a term's vectors come from those of its operands.</summary>
internal enum TermKind
{
    /// <summary>Each from the operands' vectors at the same place, by the term's format.</summary>
    Lanewise,

    /// <summary>Two from each.</summary>
    Widened,

    /// <summary>One from each two.</summary>
    Narrowed,

    /// <summary>From the source at the loop's position, which is the format's argument.</summary>
    Read,

    /// <summary>From the current item of <see cref="Kernel.Inner"/>.</summary>
    InnerItem,
}

/// <summary>
/// A number for each item of a step. A step is one vector of the loop's narrowest type, so a wider term takes several.
/// A condition is a mask: a signed integer that is -1 or 0. No term throws, whatever its lanes hold.
/// </summary>
internal sealed class Term(LaneType type, TermKind kind, string format, params Term[] operands) : Value
{
    private readonly bool _hasFixedOperands = kind is not (TermKind.Read or TermKind.InnerItem) && operands.All(operand => operand.IsFixed);

    public LaneType Type => type;

    public TermKind Kind => kind;

    public string Format => format;

    public IReadOnlyList<Term> Operands => operands;

    /// <summary>Whether all items have the same value, so that it is computed once, before the loop.</summary>
    public bool IsInvariant { get; } = kind is not (TermKind.Read or TermKind.InnerItem) && operands.All(operand => operand.IsInvariant);

    /// <summary>Whether it changes with the item of a <see cref="Kernel.Inner"/> sequence.</summary>
    public bool IsInner { get; } = kind == TermKind.InnerItem || operands.Any(operand => operand.IsInner);

    /// <summary>Whether it is made of literals, so that the JIT can work it out.</summary>
    public bool IsFixed => Constant is not null || (Scalar is null && _hasFixedOperands);

    /// <summary>A digest that is the same for terms which compute the same bits in the same way.</summary>
    public string Shape => field ??= Constant is { } constant ? $"={type.Unsigned.Wrap(constant)}" : format.Contains(".AsVector") ? operands[0].Shape : Digest();

    public int Depth { get; } = DepthOver(operands);

    /// <summary>Bounds on the lanes of an integer term. Bounds that do not fit the type mean that it may have wrapped.</summary>
    public Interval Range { get; init => field = type.Range.Contains(value) ? value : type.Range; } = type.Range;

    /// <summary>For a conversion between integers, the term that was converted.</summary>
    public Term? ConvertedFrom { get; init; }

    /// <summary>For a remainder by a constant, what was divided and by what.</summary>
    public (Term Dividend, BigInteger Divisor)? RemainderOf { get; init; }

    /// <summary>For a product with a constant, the two factors.</summary>
    public (Term Value, BigInteger Factor)? ProductOf { get; init; }

    /// <summary>For a variable's broadcast, the variable.</summary>
    public string? Scalar { get; init; }

    /// <summary>A name for the variable that holds it.</summary>
    public string? Name { get; set; }

    public BigInteger? Constant => !type.IsReal && Range.Least == Range.Greatest ? Range.Least : null;

    private bool IsCommutative => format is "({0} + {1})" or "({0} * {1})" or "({0} & {1})" or "({0} | {1})" or "({0} ^ {1})";

    public static Term Of(LaneType type, BigInteger value)
    {
        value = type.IsReal ? value : type.Wrap(value);
        var digits = value.ToString(System.Globalization.CultureInfo.InvariantCulture);
        return new(type, TermKind.Lanewise, value.IsZero ? $"{type.Vector}.Zero" : $"new {type.Vector}({digits}{(type.IsReal ? type.Keyword[..1] : "")})")
        {
            Range = type.IsReal ? type.Range : new(value, value),
        };
    }

    public static Term Real(LaneType type, string literal) => new(type, TermKind.Lanewise, $"new {type.Vector}({literal})");

    public static Term Broadcast(LaneType type, string scalar) => new(type, TermKind.Lanewise, $"new {type.Vector}({scalar})") { Scalar = scalar };

    public static Term Operator(Term left, string symbol, Term right, Interval? range = null) =>
        new(left.Type, TermKind.Lanewise, $"({{0}} {symbol} {{1}})", left, right) { Range = range ?? left.Type.Range };

    /// <summary>A call of a method of <c>Vector</c>.</summary>
    public static Term Call(LaneType type, string method, Interval? range, params Term[] operands) =>
        new(type, TermKind.Lanewise, $"{VectorNames.Vector}.{method}({string.Join(", ", operands.Select((_, index) => $"{{{index}}}"))})", operands)
        {
            Range = range ?? type.Range,
        };

    /// <summary>The same bits as another type of the same width.</summary>
    public Term As(LaneType other) => other == type ? this : Call(other, "AsVector" + other.Name, type.IsReal || other.IsReal ? null : Range, this);

    /// <summary>The same term, with bounds that the caller has proved.</summary>
    public Term Within(Interval range) => new(type, kind, format, operands) { Range = range, Scalar = Scalar };

    private string Digest()
    {
        var parts = operands.Select(operand => $"{operand.Type} {operand.Shape}");
        using var sha = System.Security.Cryptography.SHA256.Create();
        var text = $"{kind} {type} {format} {string.Join(" ", IsCommutative ? parts.OrderBy(part => part, StringComparer.Ordinal) : parts)}";
        return Convert.ToBase64String(sha.ComputeHash(System.Text.Encoding.UTF8.GetBytes(text)));
    }

    // Terms are walked by recursion.
    private static int DepthOver(Term[] operands)
    {
        int depth = operands.Select(operand => operand.Depth + 1).DefaultIfEmpty().Max();
        NotVectorException.Unless(depth <= 300);
        return depth;
    }
}
