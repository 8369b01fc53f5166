using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

/// <summary>A source that is read by an enumerator.</summary>
/// <param name="ItemType">The type of the items.</param>
/// <param name="EnumeratorType">The collection's own struct enumerator, or null to go through <c>IEnumerable</c>.</param>
/// <param name="Reading">What reading it can show.</param>
internal sealed record EnumeratorSource(ITypeSymbol ItemType, ITypeSymbol? EnumeratorType, Effect Reading) : Source(ItemType)
{
    /// <summary>Whether a <c>List</c> behind the interface has to notice changes.</summary>
    public bool WatchesList { get; init; } = true;

    public override Effect Effect => Reading;

    public override bool IsDisposed => true;

    public override Puller Open(Loop loop) => Open(loop, mayChangeFirst: false);

    /// <summary>Also for a collection that other code may change between its opening and the first pull.</summary>
    public Puller Open(Loop loop, bool mayChangeFirst)
    {
        var type = EnumeratorType is not null ? Spelling.Of(EnumeratorType)
            : UsesReader(loop) ? $"{Spelling.Services}.SourceReader<{Spelling.Of(ItemType)}>"
            : $"{Spelling.Collections}.IEnumerator<{Spelling.Of(ItemType)}>";
        var enumerator = loop.Enumerator(type, Enumerable(loop) + (UsesReader(loop) ? "" : ".GetEnumerator()"));
        var moves = $"{enumerator}.MoveNext()";

        // Behind the interface, most of the framework's empty collections give an enumerator that notices no change.
        if (mayChangeFirst && EnumeratorType is { ContainingAssembly.Name: "System.Collections" })
        {
            var ofEmpty = loop.Local($"{Spelling.Collections}.IEnumerator<{Spelling.Of(ItemType)}>", "ofEmpty", $"{Enumerable(loop)}.Count == 0 ? {AsInterface(loop)}.GetEnumerator() : null");
            moves = $"({ofEmpty}?.MoveNext() ?? {moves})";
        }

        return (name, end) =>
        {
            loop.Line($"if (!{moves}) {loop.Jump(end)}");
            return loop.Local(ItemType, name, $"{enumerator}.Current");
        };
    }

    protected override void Write(Loop loop, Consumer next)
    {
        if (loop.IsFlat)
        {
            base.Write(loop, next);
            return;
        }

        var item = new Item(loop.Fresh(next.Name), ItemType);
        loop.Repeating($"foreach ({(Spelling.CanName(ItemType) ? Spelling.Of(ItemType) : "var")} {item} in {Enumerable(loop)})", () => next.Accept(item));
    }

    private bool UsesReader(Loop loop) => EnumeratorType is null && loop.Surroundings.MayHoldSpans && (Kinds & (Kinds.Array | Kinds.List)) != 0;

    private string Enumerable(Loop loop) =>
        EnumeratorType is not null ? loop.ValueOf(Collection!)
        : UsesReader(loop) ? $"new {Spelling.Services}.SourceReader<{Spelling.Of(ItemType)}>({loop.ValueOf(Collection!)}, watchList: {(WatchesList ? "true" : "false")})"
        : AsInterface(loop);

    private string AsInterface(Loop loop) => $"(({Spelling.Collections}.IEnumerable<{Spelling.Of(ItemType)}>){loop.ValueOf(Collection!)})";
}
