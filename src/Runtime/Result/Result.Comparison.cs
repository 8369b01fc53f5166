using System.Diagnostics.CodeAnalysis;

namespace Functional;

[SuppressMessage("Design", "CA1036", Justification = "Operators would promise an order that the contents may not have.")]
public readonly partial struct Result<T, TError> : IComparable<Result<T, TError>>, IComparable
{
    /// <summary>Orders values before errors, then by contents.</summary>
    public int CompareTo(Result<T, TError> other) =>
        IsOk != other.IsOk ? IsError.CompareTo(other.IsError)
        : IsOk ? Ordering.Default<T>().Compare(_value, other._value)
        : Ordering.Default<TError>().Compare(_error, other._error);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);
}
