using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional.CompilerServices;

/// <summary>Builds a <see cref="ConsList{T}"/> front to back, allocating only its cells. The default is empty.</summary>
/// <remarks>Neither a builder nor a copy of it can change a list that it has handed out. It is for one thread at a time.</remarks>
/// <typeparam name="T">The type of the items.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ConsListBuilder<T>
{
    private ConsCell<T>? _first;
    private ConsCell<T>? _last;
    private int _length;

    /// <summary>Adds an item at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        var cell = new ConsCell<T>(item);
        Link(cell);
        _last = cell;
        _length = checked(_length + 1);
    }

    /// <summary>The items added so far.</summary>
    public readonly ConsList<T> ToConsList() => new(_first, _length);

    /// <summary>The items added so far, followed by <paramref name="tail"/>, which is shared, not copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ConsList<T> ToConsList(ConsList<T> tail)
    {
        ConsListBuilder<T> front = this;
        front.Link(tail.Cells);
        return new(front._first, checked(_length + tail.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(ConsCell<T>? next)
    {
        if (_last is null)
        {
            _first = next;
            return;
        }

        if (_last.Next is not null)
        {
            // Another list already continues from this cell, so carry on with cells of our own.
            _first = CopyCells(_first, _length);
            _last = LastCell(_first);
        }

        _last.Next = next;
    }

    // Static, so that the builder's address is not taken and its fields can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ConsCell<T> CopyCells(ConsCell<T>? first, int length) => ConsList<T>.Copy(new(first, length))._first!;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ConsCell<T> LastCell(ConsCell<T> cell)
    {
        while (cell.Next is not null)
        {
            cell = cell.Next;
        }

        return cell;
    }
}
