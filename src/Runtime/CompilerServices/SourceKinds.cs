using System.ComponentModel;

namespace Functional.CompilerServices;

/// <summary>The kinds of source that LINQ reads in different ways.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SourceKinds
{
    /// <summary>No kind.</summary>
    None = 0,

    /// <summary>A source that can only be enumerated.</summary>
    Sequence = 1,

    /// <summary>A collection without an indexer.</summary>
    Collection = 2,

    /// <summary>An array.</summary>
    Array = 4,

    /// <summary>A <see cref="List{T}"/>.</summary>
    List = 8,

    /// <summary>Any other <see cref="IList{T}"/>.</summary>
    OtherList = 16,

    /// <summary>The result of a LINQ operator.</summary>
    Query = 32,
}
