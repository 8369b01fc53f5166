namespace Functional;

public readonly partial struct Option<T> : IEquatable<Option<T>>
{
    /// <summary>Whether both are <c>None</c>, or both hold equal values.</summary>
    public static bool operator ==(Option<T> left, Option<T> right) => left.Equals(right);

    /// <summary>Whether the options differ in case or in value.</summary>
    public static bool operator !=(Option<T> left, Option<T> right) => !left.Equals(right);

    /// <summary>Whether both are <c>None</c>, or both hold equal values.</summary>
    public bool Equals(Option<T> other) =>
        IsSome == other.IsSome && (!IsSome || EqualityComparer<T>.Default.Equals(_value, other._value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Option<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => IsSome ? HashCode.Combine(_value) : 0;
}
