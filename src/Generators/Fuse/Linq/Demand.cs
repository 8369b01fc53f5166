namespace Functional.Generators.Fuse.Linq;

/// <summary>
/// What a LINQ operator asks of the one before it. For anything but <see cref="Pull"/>, .NET 10 may take a shortcut.
/// Several flags mean that it is not known before the program runs which will be asked.
/// </summary>
[Flags]
internal enum Demand
{
    None = 0,

    /// <summary>The items one by one.</summary>
    Pull = 1 << 0,

    /// <summary><c>ToArray</c> or <c>ToList</c>.</summary>
    Collect = 1 << 1,
    Count = 1 << 2,
    Any = 1 << 3,
    First = 1 << 4,
    Last = 1 << 5,
    ElementAt = 1 << 6,
    Contains = 1 << 7,

    /// <summary>The items one by one, but as a span if the source is itself an array or a list.</summary>
    Span = 1 << 8,

    /// <summary>The items one by one, but from the end if the source is itself an <c>IList</c>.</summary>
    Backwards = 1 << 9,

    /// <summary>Besides: the count if it is at hand, and then nothing more if it is zero.</summary>
    Sized = 1 << 10,

    /// <summary>Besides: to pass over items at the start.</summary>
    Skipped = 1 << 11,

    /// <summary>Besides: to stop early.</summary>
    Taken = 1 << 12,

    /// <summary>Besides: a sum, which over an array or a list itself is vectorised and overflows for other inputs.</summary>
    Summed = 1 << 13,

    /// <summary>Besides: to be opened before the first pull.</summary>
    Zipped = 1 << 14,

    /// <summary>Besides: a later <c>Where</c> or <c>Select</c> may merge with this and read a list without its enumerator.</summary>
    Merged = 1 << 15,

    /// <summary>What only matters to a collection itself, or to an operator that may turn out to be one.</summary>
    OfCollections = Span | Backwards | Summed | Zipped,
}

internal static class Demands
{
    public static bool Has(this Demand demand, Demand any) => (demand & any) != 0;

    public static bool IsWithin(this Demand demand, Demand allowed) => (demand & ~allowed) == 0;

    public static Demand If(this Demand demand, bool condition) => condition ? demand : Demand.None;
}
