using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Copies the items into an immutable array.</summary>
    public ImmutableArray<T> ToImmutableArray() => ImmutableCollectionsMarshal.AsImmutableArray(ToArray());

    /// <summary>Copies the items into an immutable queue, the first at the front.</summary>
    public ImmutableQueue<T> ToImmutableQueue() => ImmutableQueue.Create(ToArray());

    /// <summary>Copies the items into an immutable stack, the first on top, so that the stack enumerates in the same order.</summary>
    public ImmutableStack<T> ToImmutableStack()
    {
        var items = ToArray();
        Array.Reverse(items);
        return ImmutableStack.Create(items);
    }
}
