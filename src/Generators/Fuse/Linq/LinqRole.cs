namespace Functional.Generators.Fuse.Linq;

/// <summary>How LINQ's own operator for a step answers the operators that follow it.</summary>
internal enum LinqRole
{
    /// <summary>It can only be enumerated, and only enumerates its source: LINQ's <c>yield</c> methods, and all of Seq.</summary>
    Opaque,

    Where,
    Select,
    Slice,
    Distinct,
    SelectMany,
    Concat,

    /// <summary><c>Append</c> and <c>Prepend</c>.</summary>
    Append,

    Cast,
    OfType,
}
