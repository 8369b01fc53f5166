using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Casts each item by way of <see cref="object"/>, so no numeric or user-defined conversion applies.</summary>
    /// <remarks>This boxes the pipeline. <c>Map(item => (TResult)item)</c> does not.</remarks>
    public Seq<EnumerableEnumerator<TResult>, TResult> Cast<TResult>() => Seq.Cast<TResult>(this);
}
