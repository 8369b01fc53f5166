namespace Functional;

/// <summary>Which case a <see cref="Result{T, TError}"/> holds.</summary>
internal enum ResultCase : byte
{
    Neither,
    Ok,
    Error,
}
