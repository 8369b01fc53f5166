namespace Functional;

/// <summary>The type of <c>Ok(value)</c>, which converts to a <see cref="Result{T, TError}"/> with any error type.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public readonly record struct OkResult<T>
{
    internal OkResult(T value) => Value = value;

    internal T Value { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Ok({Display.Value(Value)})";
}
