using System.Diagnostics;

namespace Functional;

/// <summary>What a debugger shows for a sequence. The pipeline runs only when someone expands <see cref="FirstItems"/>.</summary>
internal sealed class SeqDebugView<TEnumerator, T>(Seq<TEnumerator, T> sequence)
    where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
{
    private const int MaxItems = 100;

    public TEnumerator Pipeline => sequence.Start;

    public Preview FirstItems => new(sequence);

    [DebuggerDisplay("Expanding this reads the sequence")]
    internal sealed class Preview(IEnumerable<T> items)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public T[] Items => items.ToSeq().Truncate(MaxItems).ToArray();
    }
}
