using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Sources;

/// <summary>The ways in which LINQ reads a list. They differ only if the list is changed meanwhile.</summary>
internal enum ListAccess
{
    /// <summary>The items that the list's array held at the start.</summary>
    Span,

    /// <summary>By its enumerator, which throws after a change.</summary>
    Enumerator,

    /// <summary>By index, up to the count at the start.</summary>
    Counted,

    /// <summary>By index, up to whatever the count is by then.</summary>
    Live,
}

/// <summary>A <c>List</c> that is read by index. One that is read by its enumerator becomes an <see cref="EnumeratorSource"/>.</summary>
internal sealed record ListSource(ITypeSymbol ItemType, ITypeSymbol EnumeratorType) : IndexedSource(ItemType)
{
    public ListAccess Access { get; private init; }

    /// <summary>Whether opening can fail, because no check has seen to it that there is a list.</summary>
    public bool MayBeMissing { get; init; }

    public override Plan.Effect Effect => MayBeMissing ? Plan.Effect.Observes : base.Effect;

    public override bool HasExactCount => Access != ListAccess.Live;

    public Plan.Source ReadBy(ListAccess access) => access == ListAccess.Enumerator
        ? new EnumeratorSource(ItemType, EnumeratorType, Plan.Effect.Observes) { Collection = Collection, Kinds = Kinds, OpensLate = OpensLate }
        : this with { Access = access };

    protected override Run OpenWhole(Loop loop)
    {
        var list = loop.ValueOf(Collection!);
        if (Access == ListAccess.Span)
        {
            var span = loop.Local($"global::System.ReadOnlySpan<{Spelling.Of(ItemType)}>", "span", $"{Spelling.Fusion}.ItemsOf({list})");
            return new Run(this, $"{span}.Length", index => $"{span}[{index}]") { Memory = span };
        }

        return Access == ListAccess.Counted
            ? new Run(this, loop.Local("int", "count", $"{list}.Count"), index => $"{list}[{index}]")
            : new Run(this, "int.MaxValue", index => $"{list}[{index}]") { LiveEnd = $"{list}.Count" };
    }
}
