namespace Functional;

public readonly partial struct Result<T, TError> : IEquatable<Result<T, TError>>
{
    /// <summary>Whether the results are the same case with equal contents.</summary>
    public static bool operator ==(Result<T, TError> left, Result<T, TError> right) => left.Equals(right);

    /// <summary>Whether the results differ in case or in contents.</summary>
    public static bool operator !=(Result<T, TError> left, Result<T, TError> right) => !left.Equals(right);

    /// <summary>Whether the results are the same case with equal contents.</summary>
    public bool Equals(Result<T, TError> other) => _case == other._case && _case switch
    {
        ResultCase.Ok => EqualityComparer<T>.Default.Equals(_value, other._value),
        ResultCase.Error => EqualityComparer<TError>.Default.Equals(_error, other._error),
        _ => true,
    };

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Result<T, TError> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _case switch
    {
        ResultCase.Ok => HashCode.Combine(_case, _value),
        ResultCase.Error => HashCode.Combine(_case, _error),
        _ => 0,
    };
}
