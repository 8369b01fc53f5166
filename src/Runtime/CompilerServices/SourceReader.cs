using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional.CompilerServices;

/// <summary>Enumerates any source for a fused loop, without allocating if it is an array or a list.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct SourceReader<T> : IDisposable
{
    private readonly ReadOnlySpan<T> _span;
    private readonly IEnumerator<T>? _enumerator;
    private readonly bool _readsList;
    private List<T>.Enumerator _list;
    private int _index;

    /// <summary>Opens the source.</summary>
    /// <param name="source">The source.</param>
    /// <param name="watchList">Whether changing a list during the reading throws.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SourceReader(IEnumerable<T> source, bool watchList)
    {
        if (source is T[] array)
        {
            _span = array;
        }
        else if (source.GetType() != typeof(List<T>))
        {
            _enumerator = source.GetEnumerator();
        }
        else if (watchList && ((List<T>)source).Count > 0)
        {
            // Behind the interface, an empty list notices no change.
            _list = ((List<T>)source).GetEnumerator();
            _readsList = true;
        }
        else
        {
            _span = CollectionsMarshal.AsSpan((List<T>)source);
        }
    }

    /// <summary>The item that <see cref="MoveNext"/> reached.</summary>
    public T Current { get; private set; } = default!;

    /// <summary>Lets <see langword="foreach"/> use the reader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SourceReader<T> GetEnumerator() => this;

    /// <summary>Moves to the next item, and tells whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if ((uint)_index < (uint)_span.Length)
        {
            Current = _span[_index++];
        }
        else if (_enumerator is not null && _enumerator.MoveNext())
        {
            Current = _enumerator.Current;
        }
        else if (_readsList && _list.MoveNext())
        {
            Current = _list.Current;
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Dispose() => _enumerator?.Dispose();
}
