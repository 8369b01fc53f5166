using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;
using Functional.Generators.Signatures;

namespace Functional.Generators.Fuse.Reading;

/// <summary>LINQ's <c>OfType</c> and <c>Cast</c>, which return their source if it has the right type already.</summary>
internal static class Conversions
{
    private const string MayReinterpret = "LINQ may reinterpret the source instead of converting its items";

    public static Step OfType(Operands o)
    {
        var (from, to) = (o.Source.ItemType, o.ItemType);
        if (!Spelling.CanBeNull(from) && SymbolEqualityComparer.Default.Equals(from, to))
        {
            return o.Source;
        }

        if (!(from.IsReferenceType || Nullables.Is(from) || to.IsReferenceType))
        {
            throw o.Refuse(MayReinterpret);
        }

        RequireSameItems(o);
        var test = new Formula(o.Compilation.GetSpecialType(SpecialType.System_Boolean), Effect.None, (_, items) => $"{Spelling.Fusion}.Is<{Spelling.Of(to)}>({items[0]})");
        return new Map(new Filter(o.Source, test), Formula.Cast(to, Effect.None)) { Role = LinqRole.OfType };
    }

    public static Step Cast(Operands o)
    {
        var (from, to) = (o.Source.ItemType, o.ItemType);
        if (SymbolEqualityComparer.Default.Equals(from, to))
        {
            return o.Source;
        }

        var conversion = o.Compilation.ClassifyConversion(from, to);
        if (!(from.IsReferenceType || (from.IsValueType && to.IsReferenceType)) || conversion is { IsImplicit: true, IsBoxing: false })
        {
            throw o.Refuse(MayReinterpret);
        }

        RequireSameItems(o);
        return new Map(o.Source, Formula.Cast(to, conversion is { IsImplicit: true, IsBoxing: true } ? Effect.None : Effect.Observes)) { Role = LinqRole.Cast };
    }

    // LINQ reads the interface that is not generic. An int[] may be an array of an enum, and gives its true items there.
    private static void RequireSameItems(Operands o)
    {
        if (o.Source is not Source { Collection.Type: var type, ItemType: var item } source)
        {
            return;
        }

        if ((source.Kinds & Kinds.Array) != 0 && (Spelling.IsInteger(item) || item.TypeKind == TypeKind.Enum))
        {
            throw o.Refuse(MayReinterpret);
        }

        if (type.TypeKind is TypeKind.Class or TypeKind.Struct && !SourceReader.HasOneEnumerator(type, o.Compilation))
        {
            throw o.Refuse("LINQ reads its source through the IEnumerable that is not generic, which may give other items");
        }
    }
}
