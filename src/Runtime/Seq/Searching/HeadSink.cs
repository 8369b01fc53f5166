using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>Keeps the first item, and stops.</summary>
internal struct HeadSink<T> : ISink<T>
{
    public Option<T> Item;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item)
    {
        Item = new(item);
        return false;
    }
}
