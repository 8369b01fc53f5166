using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary>The indices of <c>InitializeInfinite</c>: from zero up, and then an exception.</summary>
internal sealed record CountingSource(ITypeSymbol ItemType) : Source(ItemType)
{
    public override Effect Effect => Effect.Observes;

    public override Puller Open(Loop loop)
    {
        var index = loop.Local("long", "index", "0");
        return (name, _) => loop.Local(ItemType, name, $"{index} <= int.MaxValue ? (int){index}++ : throw {Spelling.SeqRules}.OutOfIndices()");
    }
}
