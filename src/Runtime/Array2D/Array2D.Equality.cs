namespace Functional;

public sealed partial class Array2D<T> : IEquatable<Array2D<T>>
{
    /// <summary>Whether the arrays have the same bases, lengths and items.</summary>
    public static bool operator ==(Array2D<T>? left, Array2D<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether the arrays differ in a base, a length or an item.</summary>
    public static bool operator !=(Array2D<T>? left, Array2D<T>? right) => !(left == right);

    /// <summary>Whether the arrays have the same bases, lengths and items.</summary>
    public bool Equals(Array2D<T>? other) =>
        other is not null
        && (Base1, Base2, Length1, Length2) == (other.Base1, other.Base2, other.Length1, other.Length2)
        && AsSpan().SequenceEqual(other._items, comparer: null);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Array2D<T>);

    /// <summary>A hash of the bases, lengths and items. It changes when an item does.</summary>
    public override int GetHashCode()
    {
        HashCode hash = default;
        hash.Add((Base1, Base2, Length1, Length2));
        foreach (T item in _items)
        {
            hash.Add(item);
        }

        return hash.ToHashCode();
    }
}
