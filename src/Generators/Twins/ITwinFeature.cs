using Functional.Generators.Attributes;

namespace Functional.Generators.Twins;

/// <summary>An attribute that works by rewriting a copy of its method.</summary>
internal interface ITwinFeature
{
    KnownAttribute Attribute { get; }

    /// <summary>Rewrites the twins of the methods that have the attribute, and names the calls that are to reach them.</summary>
    /// <param name="annotated">The twins of this feature's methods.</param>
    /// <param name="all">The twins of every feature's methods.</param>
    /// <param name="cancellation">Stops the work.</param>
    void Rewrite(IReadOnlyList<Twin> annotated, IReadOnlyList<Twin> all, CancellationToken cancellation);
}
