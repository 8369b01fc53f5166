using System.Buffers;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>Gathers items into the space it is given, and moves to pooled arrays if they outgrow it.</summary>
/// <remarks>After an exception the pooled array is left to the garbage collector, so it can never be returned twice.</remarks>
internal ref struct BufferSink<T>(Span<T> space) : ISink<T>
{
    private Span<T> _space = space;
    private T[]? _rented;
    private int _count;

    public readonly ReadOnlySpan<T> Items
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _space[.._count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item)
    {
        int count = _count;
        if ((uint)count < (uint)_space.Length)
        {
            _space[count] = item;
        }
        else
        {
            _space = _rented = Grow(_space, _rented, item);
        }

        _count = count + 1;
        return true;
    }

    public void AddRange(scoped ReadOnlySpan<T> items)
    {
        while (items.Length > _space.Length - _count)
        {
            // Fill the space, and let one more item grow it.
            int room = _space.Length - _count;
            items[..room].CopyTo(_space[_count..]);
            _count += room;
            Accept(items[room]);
            items = items[(room + 1)..];
        }

        items.CopyTo(_space[_count..]);
        _count += items.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Release() => Return(_rented, _count);

    // Static, so that the sink's address is not taken and its fields can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] Grow(Span<T> full, T[]? rented, T next)
    {
        // Beyond the longest array, the request is left to fail.
        long doubled = Math.Clamp(2L * full.Length, 64, Array.MaxLength);
        var larger = ArrayPool<T>.Shared.Rent((int)Math.Max(doubled, full.Length + 1));
        full.CopyTo(larger);
        larger[full.Length] = next;
        Return(rented, full.Length);
        return larger;
    }

    private static void Return(T[]? rented, int used)
    {
        if (rented is null)
        {
            return;
        }

        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            Array.Clear(rented, 0, used);
        }

        ArrayPool<T>.Shared.Return(rented);
    }
}
