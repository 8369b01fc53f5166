using Functional.Enumerators;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Casts each item by way of <see cref="object"/>, so no numeric or user-defined conversion applies.</summary>
    /// <remarks>This boxes the pipeline. <c>Map(item => (TResult)item)</c> does not.</remarks>
    public Seq<MapEnumerator<EnumerableEnumerator<T>, T, TResult>, TResult> Cast<TResult>()
    {
        // A member that wrapped its own TEnumerator would give Native AOT an endless family of types.
        IEnumerable<T> boxed = this;
        return boxed.ToSeq().Map(static item => (TResult)(object?)item!);
    }
}
