using System.Globalization;
using Functional.Generators.Signatures;

namespace Functional.Generators.Text;

/// <summary>Spells constants so that they read back with the same value and type, under any culture.</summary>
internal static class Literals
{
    public static string Of(object? value, ITypeSymbol? type)
    {
        if (type is not null && value is not null)
        {
            type = Nullables.Unwrap(type);
        }

        return (value, type) switch
        {
            (null, null or { IsReferenceType: true, TypeKind: not TypeKind.TypeParameter }) => "null",
            (null, _) => "default",
            (_, INamedTypeSymbol { TypeKind: TypeKind.Enum } enumType) => EnumValue(value, enumType),
            _ => Of(value),
        };
    }

    public static string Of(TypedConstant constant) => constant switch
    {
        { IsNull: true } => "null",
        { Kind: TypedConstantKind.Array } => $"new {Names.Of(constant.Type!)} {{ {string.Join(", ", constant.Values.Select(Of))} }}",
        { Value: ITypeSymbol type } => $"typeof({Names.Of(type)})",
        _ => Of(constant.Value, constant.Type),
    };

    public static string Of(object value) => value switch
    {
        string text => SymbolDisplay.FormatLiteral(text, quote: true),
        char character => SymbolDisplay.FormatLiteral(character, quote: true),
        bool flag => flag ? "true" : "false",
        double number => Real(number, "double", "D", "R", text => double.Parse(text, CultureInfo.InvariantCulture) == number),
        float number => Real(number, "float", "F", "G9", _ => true),
        decimal number => Digits(number) + "M",
        uint number => Digits(number) + "U",
        long number => Digits(number) + "L",
        ulong number => Digits(number) + "UL",
        byte number => "(byte)" + Digits(number),
        sbyte number => "(sbyte)" + Digits(number),
        short number => "(short)" + Digits(number),
        ushort number => "(ushort)" + Digits(number),
        _ => Digits((IFormattable)value),
    };

    private static string Digits(IFormattable number, string? format = null) => number.ToString(format, CultureInfo.InvariantCulture);

    // Inside Visual Studio this runs on .NET Framework, where "R" may lose a digit and negative zero prints as "0".
    private static string Real<T>(T number, string keyword, string suffix, string format, Func<string, bool> readsBack)
        where T : IConvertible, IFormattable => number.ToDouble(CultureInfo.InvariantCulture) switch
        {
            double.NaN => keyword + ".NaN",
            double.PositiveInfinity => keyword + ".PositiveInfinity",
            double.NegativeInfinity => keyword + ".NegativeInfinity",
            0 and var zero => (BitConverter.DoubleToInt64Bits(zero) < 0 ? "-0" : "0") + suffix,
            _ => (readsBack(Digits(number, format)) ? Digits(number, format) : Digits(number, "G17")) + suffix,
        };

    private static string EnumValue(object value, INamedTypeSymbol type)
    {
        var typeName = Names.Of(type);
        var member = type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue) && field.GetAttributes().IsEmpty);
        return member is null ? $"({typeName})({Of(value)})" : $"{typeName}.{Names.Escape(member.Name)}";
    }
}
