using Functional.Generators.Fuse.Plan;
using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Fuse.Loops;

/// <summary>The names that loops use.</summary>
internal static class Spelling
{
    public const string Services = "global::Functional.CompilerServices";
    public const string Fusion = Services + ".Fusion";
    public const string SeqRules = Services + ".SeqRules";
    public const string Collections = "global::System.Collections.Generic";
    public const string Math = "global::System.Math";

    public static bool CanName(ITypeSymbol type) =>
        SignatureTypes.Parts(type).All(part => part is { IsAnonymousType: false, TypeKind: not TypeKind.Error } and not INamedTypeSymbol { IsFileLocal: true });

    public static string Of(ITypeSymbol type) =>
        CanName(type) ? Names.Of(type) : throw new NotFusableException($"the loop would have to name the type '{type.ToDisplayString()}'. Use a tuple or a named type");

    public static bool CanBeNull(ITypeSymbol type) => !type.IsValueType || Nullables.Is(type);

    public static bool IsInteger(ITypeSymbol type) => type.SpecialType is (>= SpecialType.System_Char and <= SpecialType.System_UInt64)
        or SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    public static bool IsFloat(ITypeSymbol type) => type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
}
