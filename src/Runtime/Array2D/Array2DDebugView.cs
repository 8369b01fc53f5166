using System.Diagnostics;

namespace Functional;

/// <summary>Shows an array in a debugger with its own indices.</summary>
internal sealed class Array2DDebugView<T>(Array2D<T> array)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[,] Items => array.ToRectangularArray();
}
