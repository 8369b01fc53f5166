using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Bounds on an integer, in exact arithmetic. They prove checks needless, and narrow lanes wide enough.</summary>
internal readonly record struct Interval(BigInteger Least, BigInteger Greatest)
{
    public static readonly Interval Mask = new(-1, 0);

    public bool IsNatural => Least >= 0;

    public BigInteger Magnitude => BigInteger.Max(-Least, Greatest);

    public static Interval operator +(Interval left, Interval right) => new(left.Least + right.Least, left.Greatest + right.Greatest);

    public static Interval operator -(Interval left, Interval right) => new(left.Least - right.Greatest, left.Greatest - right.Least);

    public static Interval operator *(Interval left, Interval right) =>
        Around(left.Least * right.Least, left.Least * right.Greatest, left.Greatest * right.Least, left.Greatest * right.Greatest);

    public static Interval Around(params BigInteger[] values) => new(values.Min(), values.Max());

    public bool Contains(BigInteger value) => Least <= value && value <= Greatest;

    public bool Contains(Interval other) => Least <= other.Least && other.Greatest <= Greatest;

    public Interval Union(Interval other) => Around(Least, Greatest, other.Least, other.Greatest);
}
