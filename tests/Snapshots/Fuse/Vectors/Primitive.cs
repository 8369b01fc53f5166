using System.Globalization;
using System.Numerics;
using Functional.Snapshots.Fuse.RandomPipelines;

namespace Functional.Snapshots.Fuse.Vectors;

/// <summary>The kinds of data that vector loops treat differently.</summary>
internal enum Mix
{
    Small,
    Positive,
    OneExtreme,
    Extremes,
    AnyBits,

    /// <summary>Large values whose signs alternate, so that a sum comes close to overflowing again and again.</summary>
    Seesaw,
}

/// <summary>A type that vectors hold.</summary>
internal abstract class Primitive(string name, int bits)
{
    public static readonly Primitive Int = new Of<int>("int", 32);
    public static readonly Primitive Long = new Of<long>("long", 64);

    private static readonly Primitive[] All =
    [
        Int, Int, Int, Long, Long, new Of<uint>("uint", 32), new Of<ulong>("ulong", 64), new Of<short>("short", 16), new Of<ushort>("ushort", 16),
        new Of<byte>("byte", 8), new Of<sbyte>("sbyte", 8), new Of<char>("char", 16), new Of<float>("float", 32), new Of<double>("double", 64),
    ];

    public string Name => name;

    public int Bits => bits;

    public bool IsReal => name is "float" or "double";

    public bool IsSigned => name is not ("byte" or "char" or ['u', ..]);

    public static Primitive Any(Dice dice) => dice.Pick<Primitive>(All);

    public abstract Array Items(Dice dice, int length, Mix mix);

    public abstract string Constant(Dice dice, bool mayBeZero = true);

    private sealed class Of<T>(string name, int bits) : Primitive(name, bits)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        public override Array Items(Dice dice, int length, Mix mix)
        {
            int special = dice.Below(length + 1);
            var large = T.MaxValue / T.CreateTruncating(dice.Pick(2, 3, 4, 100));
            return Enumerable.Range(0, length).Select(index => mix switch
            {
                Mix.Positive => T.CreateTruncating(dice.Between(1, 9)),
                Mix.OneExtreme when index == special => Extreme(dice),
                Mix.Extremes => Extreme(dice),
                Mix.AnyBits => AnyBits(dice),
                Mix.Seesaw => index % 2 == 0 || index == special ? large : T.Zero - large,
                _ => Small(dice),
            }).ToArray();
        }

        public override string Constant(Dice dice, bool mayBeZero = true)
        {
            var value = dice.Below(6) switch { 0 => Extreme(dice), 1 => AnyBits(dice), _ => Small(dice) };
            return T.IsZero(value) && !mayBeZero ? Constant(dice, mayBeZero)
                : T.IsNaN(value) ? $"{Name}.NaN"
                : T.IsInfinity(value) ? $"{Name}.{(T.IsNegative(value) ? "Negative" : "Positive")}Infinity"
                : IsReal ? $"({value.ToString("R", CultureInfo.InvariantCulture)}{Name[0]})"
                : $"(({Name})({Int128.CreateChecked(value).ToString(CultureInfo.InvariantCulture)}))";
        }

        private T Small(Dice dice) => IsReal ? T.CreateTruncating(dice.Between(-90, 120) / 10.0) : T.CreateTruncating(dice.Between(IsSigned ? -9 : 0, 12));

        private T AnyBits(Dice dice) => T.CreateTruncating(dice.Bits() >> (dice.OneIn(2) ? 0 : dice.Below(64))) / (IsReal ? T.CreateTruncating(7) : T.One);

        private T Extreme(Dice dice)
        {
            var nearPower = T.CreateTruncating(Int128.One << dice.Pick(7, 8, 15, 16, 24, 31, 32, 53, 63, 64)) + T.CreateTruncating(dice.Between(-1, 1));
            return IsReal && dice.OneIn(2)
                ? T.CreateTruncating(dice.Pick(double.NaN, -0.0, 0, double.PositiveInfinity, double.NegativeInfinity, double.Epsilon, float.Epsilon, -0.5))
                : dice.Pick(T.MinValue, T.MaxValue, T.MinValue + T.One, T.MaxValue - T.One, T.Zero, T.Zero - T.One, nearPower, nearPower, T.Zero - nearPower);
        }
    }
}
