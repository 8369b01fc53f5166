namespace Functional.Generators.Fuse.Sources;

/// <summary>An indexed source once it is open: its items are those from <see cref="Start"/> up to <see cref="End"/>.</summary>
/// <param name="Source">The source.</param>
/// <param name="End">One past the last index.</param>
/// <param name="At">Spells the item at an index.</param>
internal sealed record Run(IndexedSource Source, string End, Func<string, string> At)
{
    public string Start { get; init; } = "0";

    /// <summary>The array, string or span that the indices count in, if the items lie side by side.</summary>
    public string? Memory { get; init; }

    /// <summary>A bound that can move while the loop runs.</summary>
    public string? LiveEnd { get; init; }

    public string Count => Start == "0" ? End : $"{End} - {Start}";

    /// <summary>The items in <see cref="Memory"/> as a span. Null would convert to an empty one, but asking its length throws as it should.</summary>
    public string Span => $"(global::System.ReadOnlySpan<{Loops.Spelling.Of(Source.ItemType)}>){Memory}" is var span && Source is { Windows.IsEmpty: true, Effect: Plan.Effect.None }
        ? span
        : $"({span}).Slice({Start}, {Count})";

    /// <summary>The run over a variable that holds <see cref="Span"/>, or the end of it.</summary>
    public Run AsSpan(string variable) => this with { Start = "0", End = $"{variable}.Length", Memory = variable, At = index => $"{variable}[{index}]" };

    public string Holds(string index) => $"{index} < {End}{(LiveEnd is null ? "" : $" && {index} < {LiveEnd}")}";
}
