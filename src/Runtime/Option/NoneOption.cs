namespace Functional;

/// <summary>The type of <see cref="Prelude.None"/>, which converts to any <see cref="Option{T}"/>.</summary>
public readonly record struct NoneOption
{
    /// <inheritdoc/>
    public override string ToString() => "None";
}
