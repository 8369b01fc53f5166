namespace Functional.Enumerators;

/// <summary>What it means when there are fewer items than were to be skipped.</summary>
internal enum Shortfall : byte
{
    Allowed,
    TooFewToSkip,
    Empty,
}
