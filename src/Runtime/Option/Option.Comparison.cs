using System.Diagnostics.CodeAnalysis;

namespace Functional;

[SuppressMessage("Design", "CA1036", Justification = "Operators would promise an order that the contents may not have.")]
public readonly partial struct Option<T> : IComparable<Option<T>>, IComparable
{
    /// <summary>Orders <c>None</c> first, then by value.</summary>
    public int CompareTo(Option<T> other) =>
        IsSome && other.IsSome ? Ordering.Default<T>().Compare(_value, other._value) : IsSome.CompareTo(other.IsSome);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);
}
