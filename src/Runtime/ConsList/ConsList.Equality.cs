namespace Functional;

public readonly partial struct ConsList<T> : IEquatable<ConsList<T>>
{
    /// <summary>Whether the lists hold equal items in the same order.</summary>
    public static bool operator ==(ConsList<T> left, ConsList<T> right) => left.Equals(right);

    /// <summary>Whether the lists differ in length or in an item.</summary>
    public static bool operator !=(ConsList<T> left, ConsList<T> right) => !left.Equals(right);

    /// <summary>Whether the lists hold equal items in the same order.</summary>
    public bool Equals(ConsList<T> other)
    {
        if (Length != other.Length)
        {
            return false;
        }

        // A shared tail is equal to itself.
        for (ConsList<T> rest = this; !rest.IsEmpty && rest._first != other._first; rest = rest.Tail, other = other.Tail)
        {
            if (!EqualityComparer<T>.Default.Equals(rest.Head, other.Head))
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ConsList<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (T item in this)
        {
            hash.Add(item);
        }

        return hash.ToHashCode();
    }
}
