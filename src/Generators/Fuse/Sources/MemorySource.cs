using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Sources;

internal enum MemoryKind
{
    ArrayOrString,
    ImmutableArray,
    ReadOnlyMemory,
    Array2D,
}

/// <summary>Items that lie side by side, and whose number cannot change.</summary>
internal sealed record MemorySource(ITypeSymbol ItemType, MemoryKind Kind) : IndexedSource(ItemType)
{
    /// <summary>Whether opening can fail, because no check has seen to it that there is a collection.</summary>
    public bool MayBeMissing { get; init; }

    public override Plan.Effect Effect => MayBeMissing ? Plan.Effect.Observes : base.Effect;

    protected override Run OpenWhole(Loop loop)
    {
        var collection = loop.ValueOf(Collection!);
        var span = Kind == MemoryKind.Array2D ? $"{collection}.AsSpan()" : $"{collection}.Span";
        if (Kind is MemoryKind.ReadOnlyMemory or MemoryKind.Array2D && !loop.Surroundings.MayHoldSpans)
        {
            return new Run(this, loop.Local("int", "length", $"{span}.Length"), index => $"{span}[{index}]");
        }

        var memory = Kind switch
        {
            MemoryKind.ArrayOrString => collection,
            MemoryKind.ImmutableArray => loop.Local(
                loop.Surroundings.Compilation.CreateArrayTypeSymbol(ItemType),
                "array",
                $"global::System.Runtime.InteropServices.ImmutableCollectionsMarshal.AsArray({collection}){(MayBeMissing ? " ?? throw new global::System.InvalidOperationException(\"The ImmutableArray is a default value.\")" : "")}").Name,
            _ => loop.Local($"global::System.ReadOnlySpan<{Spelling.Of(ItemType)}>", "span", span),
        };
        return new Run(this, $"{memory}.Length", index => $"{memory}[{index}]") { Memory = memory };
    }
}
