using System.Collections;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>The default order for a type that can hide a string: it looks at each value, and at each part of a tuple.</summary>
internal sealed class UntypedComparer<T> : IComparer<T>, IComparer
{
    public int Compare(T? x, T? y) => ((IComparer)this).Compare(x, y);

    int IComparer.Compare(object? x, object? y) => (x, y) switch
    {
        (string left, string right) => string.CompareOrdinal(left, right),
        (ITuple and IStructuralComparable left, not null) => left.CompareTo(y, this),
        (not (null or IComparable), not null) when GenericComparable.TryCompare(x, y, out int order) => order,
        _ => Comparer<object>.Default.Compare(x, y),
    };
}
