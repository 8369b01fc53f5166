namespace Functional.Generators.Fuse.Plan;

/// <summary>Says why code stays as written. The message completes "Not fused: ".</summary>
/// <param name="reason">The reason.</param>
/// <param name="call">The call that has to stay, with all before it; null if the whole pipeline has to.</param>
internal sealed class NotFusableException(string reason, IOperation? call = null) : Exception(reason)
{
    public IOperation? Call => call;
}
