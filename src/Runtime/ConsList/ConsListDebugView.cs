using System.Diagnostics;

namespace Functional;

/// <summary>Shows a list in a debugger as its items, not as a chain of tails.</summary>
internal sealed class ConsListDebugView<T>(ConsList<T> list)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => list.ToArray();
}
