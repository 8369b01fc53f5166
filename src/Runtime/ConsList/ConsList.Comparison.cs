using System.Diagnostics.CodeAnalysis;

namespace Functional;

[SuppressMessage("Design", "CA1036", Justification = "Operators would promise an order that the contents may not have.")]
public readonly partial struct ConsList<T> : IComparable<ConsList<T>>, IComparable
{
    /// <summary>Orders by the first items that differ. A list comes before the longer lists that start with it.</summary>
    public int CompareTo(ConsList<T> other) => CompareWith(Ordering.Default<T>().Compare, other);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);
}
