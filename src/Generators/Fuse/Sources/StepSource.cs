using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary>A sequence that <c>[Unfold]</c> generated. Its enumerator only calls the step method, and needs no disposing.</summary>
internal sealed record StepSource(ITypeSymbol ItemType, ITypeSymbol EnumeratorType) : Source(ItemType)
{
    public override Effect Effect => Effect.Any;

    public override Puller Open(Loop loop)
    {
        var steps = loop.Local(EnumeratorType, "steps", $"{Spelling.Fusion}.Start({loop.ValueOf(Collection!)})");
        return (name, end) =>
        {
            var item = loop.Local(ItemType, name);
            loop.Line($"if (!{steps}.TryGetNext(out {item})) {loop.Jump(end)}");
            return item;
        };
    }
}
