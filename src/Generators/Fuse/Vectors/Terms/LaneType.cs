using System.Globalization;
using System.Numerics;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>The type of a vector's lanes.</summary>
internal sealed class LaneType
{
    public static readonly LaneType SByte = new("sbyte", "SByte", 8, isSigned: true);
    public static readonly LaneType Byte = new("byte", "Byte", 8, isSigned: false);
    public static readonly LaneType Short = new("short", "Int16", 16, isSigned: true);
    public static readonly LaneType UShort = new("ushort", "UInt16", 16, isSigned: false);
    public static readonly LaneType Int = new("int", "Int32", 32, isSigned: true);
    public static readonly LaneType UInt = new("uint", "UInt32", 32, isSigned: false);
    public static readonly LaneType Long = new("long", "Int64", 64, isSigned: true);
    public static readonly LaneType ULong = new("ulong", "UInt64", 64, isSigned: false);
    public static readonly LaneType Float = new("float", "Single", 32, isSigned: true) { IsReal = true };
    public static readonly LaneType Double = new("double", "Double", 64, isSigned: true) { IsReal = true };

    private LaneType(string keyword, string name, int bits, bool isSigned)
    {
        (Keyword, Name, Bits, IsSigned) = (keyword, name, bits, isSigned);
        var least = isSigned ? -(BigInteger.One << (bits - 1)) : 0;
        Range = new(least, least + (BigInteger.One << bits) - 1);
    }

    public string Keyword { get; }

    /// <summary>The framework's name for the type, as in <c>AsVectorInt32</c>.</summary>
    public string Name { get; }

    public int Bits { get; }

    public bool IsSigned { get; }

    public bool IsReal { get; private init; }

    /// <summary>All values of an integer type.</summary>
    public Interval Range { get; }

    /// <summary>The signed integer of this width, which is also the type of its masks.</summary>
    public LaneType Signed => Integer(Bits, isSigned: true);

    public LaneType Unsigned => Integer(Bits, isSigned: false);

    public string Vector => $"{VectorNames.Vector}<{Keyword}>";

    public static LaneType Integer(int bits, bool isSigned) => bits switch
    {
        8 => isSigned ? SByte : Byte,
        16 => isSigned ? Short : UShort,
        32 => isSigned ? Int : UInt,
        _ => isSigned ? Long : ULong,
    };

    public static LaneType? Of(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_SByte => SByte,
        SpecialType.System_Byte => Byte,
        SpecialType.System_Int16 => Short,
        SpecialType.System_UInt16 or SpecialType.System_Char => UShort,
        SpecialType.System_Int32 => Int,
        SpecialType.System_UInt32 => UInt,
        SpecialType.System_Int64 => Long,
        SpecialType.System_UInt64 => ULong,
        SpecialType.System_Single => Float,
        SpecialType.System_Double => Double,
        _ => null,
    };

    /// <summary>The number in a constant of an integer type.</summary>
    public static BigInteger? IntegerOf(object? constant) => constant switch
    {
        ulong number => number,
        char or sbyte or byte or short or ushort or int or uint or long => Convert.ToInt64(constant, CultureInfo.InvariantCulture),
        _ => (BigInteger?)null,
    };

    /// <summary>The value that an unchecked conversion to this integer type gives.</summary>
    public BigInteger Wrap(BigInteger value) => ((value - Range.Least) & ((BigInteger.One << Bits) - 1)) + Range.Least;

    public override string ToString() => Keyword;
}
