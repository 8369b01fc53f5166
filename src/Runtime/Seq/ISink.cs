namespace Functional;

/// <summary>The receiving end of <see cref="ISeqEnumerator{TSelf, T}.Drain"/>.</summary>
/// <remarks>
/// A stage copies the sink into its own and back, so that the whole chain is one struct that the JIT can keep in registers.
/// A stage's sink is not nested in its enumerator: the JIT stops inlining a method into itself once the type arguments get large.
/// </remarks>
internal interface ISink<in T>
{
    /// <summary>Takes the next item, and says whether it wants another.</summary>
    bool Accept(T item);
}
