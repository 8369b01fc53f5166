using System.Diagnostics;

namespace Functional;

/// <summary>Shows the value in a debugger, without the exception that reading it from <c>None</c> gives.</summary>
internal sealed class OptionDebugView<T>(Option<T> option)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => option.ToArray();
}
