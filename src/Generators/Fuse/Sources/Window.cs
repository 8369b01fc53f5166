using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sources;

internal enum WindowKind
{
    Skip,
    Take,
    Last,
}

/// <summary>Narrows a sequence.</summary>
/// <param name="Kind">What is left.</param>
/// <param name="Count">How many items to skip or take.</param>
/// <param name="Shortfall">The exception for too few items, from the count and the number found; null to accept them.</param>
internal sealed record Window(WindowKind Kind, Argument? Count = null, Func<string, string, string>? Shortfall = null)
{
    public static readonly Window Last = new(WindowKind.Last);

    public static string TooFewToTake(string count, string found) => $"{Spelling.SeqRules}.TooFewToTake({count}, {found})";

    public static string TooFewToSkip(string count, string found) => $"{Spelling.SeqRules}.TooFewToSkip({count}, {found})";
}
