using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional.CompilerServices;

/// <summary>Gathers a fused loop's items in pooled memory, so that only the result is allocated.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
/// <param name="firstItems">Room for the first items.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ItemBuffer<T>(Span<T> firstItems)
{
    private BufferSink<T> _buffer = new(firstItems);

    /// <summary>Adds an item at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item) => _buffer.Accept(item);

    /// <summary>Adds items at the end.</summary>
    public void AddRange(scoped ReadOnlySpan<T> items) => _buffer.AddRange(items);

    /// <summary>Moves the items into an array, and leaves the buffer empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] MoveToArray() => Release(_buffer.Items.ToArray());

    /// <summary>Moves the items into a list, and leaves the buffer empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public List<T> MoveToList() => Release<List<T>>([.. _buffer.Items]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TResult Release<TResult>(TResult result)
    {
        _buffer.Release();
        _buffer = default;
        return result;
    }
}
