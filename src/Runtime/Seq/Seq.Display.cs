using System.Diagnostics;

namespace Functional;

[DebuggerDisplay("{DebuggerText,nq}")]
[DebuggerTypeProxy(typeof(SeqDebugView<,>))]
public readonly partial struct Seq<TEnumerator, T>
{
    // Without this the debugger would call ToString, and so run the pipeline at every step.
    private string DebuggerText => TryGetCount(out int count) ? $"Seq, Length = {count}" : "Seq, not read";

    /// <summary>Reads the first items, running the pipeline's lambdas, and writes them as <c>seq [1, 2, 3]</c>. A long sequence ends in <c>...</c>.</summary>
    public override string ToString() => "seq " + Display.Items(this, Display.Value);
}
