namespace Functional.Generators.Fuse.Linq;

/// <summary>What a source can be, as far as LINQ cares. The names up to <see cref="Query"/> are the runtime's <c>SourceKinds</c>.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Sequence = 1,
    Collection = 2,
    Array = 4,
    List = 8,
    OtherList = 16,

    /// <summary>The result of some LINQ operator. It may merge with the operators that follow it.</summary>
    Query = 32,

    /// <summary>The result of a LINQ operator that does not merge with a following <c>Where</c> or <c>Select</c>.</summary>
    SealedQuery = 64,
}
