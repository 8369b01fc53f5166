using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Functional.CompilerServices;
using Functional.Json;

namespace Functional;

/// <summary>An immutable singly linked list. The default is the empty list.</summary>
/// <remarks>
/// <see cref="Length"/>, <see cref="Head"/>, <see cref="Tail"/>, <see cref="Cons"/> and the pattern
/// <c>[var head, .. var tail]</c> take constant time. Any number of threads can read a list, but the struct is two
/// words wide, so a variable that one thread assigns while another reads it needs a lock.
/// </remarks>
/// <typeparam name="T">The type of the items.</typeparam>
[CollectionBuilder(typeof(ConsList), nameof(ConsList.Create))]
[DebuggerDisplay("{ToString(),nq}")]
[SuppressMessage("Naming", "CA1710", Justification = "A list is named for what it is, as List<T> is.")]
[DebuggerTypeProxy(typeof(ConsListDebugView<>))]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly partial struct ConsList<T> : IJsonShape
{
    private readonly ConsCell<T>? _first;

    internal ConsList(ConsCell<T>? first, int length)
    {
        _first = first;
        Length = length;
    }

    /// <summary>The number of items.</summary>
    public int Length { get; }

    /// <summary>Whether the list has no items.</summary>
    public bool IsEmpty => Length == 0;

    /// <summary>The first item.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public T Head => FirstCell.Item;

    /// <summary>The list after its first item.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public ConsList<T> Tail => new(FirstCell.Next, Length - 1);

    internal ConsCell<T>? Cells => _first;

    private ConsCell<T> FirstCell
    {
        get
        {
            if (IsEmpty)
            {
                ThrowEmpty();
            }

            return _first!;
        }
    }

    /// <summary>The item at <paramref name="index"/>, found by walking from the head.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such item.</exception>
    [IndexerName("Items")] // Item is one of F#'s functions.
    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Length)
            {
                ThrowOutside(index, Length);
            }

            return CellAt(index)!.Item;
        }
    }

    /// <summary>Puts <paramref name="head"/> in front of this list, which is shared, not copied.</summary>
    public ConsList<T> Cons(T head) => new(new ConsCell<T>(head, _first), checked(Length + 1));

    /// <summary>The <paramref name="length"/> items from <paramref name="start"/>. A slice that reaches the end is shared, not copied.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The slice does not lie within the list.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConsList<T> Slice(int start, int length)
    {
        if ((uint)start > (uint)Length)
        {
            ThrowOutside(start, Length);
        }

        if ((uint)length > (uint)(Length - start))
        {
            ThrowOutside(length, Length);
        }

        var slice = new ConsList<T>(CellAt(start), length);

        // Sharing a front part would keep the rest alive.
        return start + length == Length ? slice : Copy(slice).ToConsList();
    }

    /// <summary>Gives the list as it is written, <c>[1, 2, 3]</c>, up to its first 100 items.</summary>
    public override string ToString() => Display.Items(this, Display.Value);

    JsonConverter IJsonShape.CreateConverter() => new ConsListConverter<T>();

    internal static ConsListBuilder<T> Copy(ConsList<T> items)
    {
        ConsListBuilder<T> copy = default;
        foreach (T item in items)
        {
            copy.Add(item);
        }

        return copy;
    }

    [DoesNotReturn]
    private static void ThrowEmpty() => throw new ArgumentException("The list is empty.");

    [DoesNotReturn]
    private static void ThrowOutside(int value, int listLength, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        throw new ArgumentOutOfRangeException(name, value, $"The {name} reaches outside the list, whose length is {listLength}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ConsCell<T>? CellAt(int index)
    {
        ConsCell<T>? cell = _first;
        for (; index > 0; index--)
        {
            cell = cell!.Next;
        }

        return cell;
    }
}
