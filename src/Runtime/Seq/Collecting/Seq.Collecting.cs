using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Copies the items into a new array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] ToArray()
    {
        if (TryGetSpan(out var items))
        {
            return items.ToArray();
        }

        T[] array = TryGetCount(out int count) && count > 0 ? GC.AllocateUninitializedArray<T>(count) : [];
        if (array.Length > 0 && TryFill(array))
        {
            return array;
        }

        var buffer = new BufferSink<T>(array);
        Drain(ref buffer);
        if (buffer.Items.Length != array.Length)
        {
            array = buffer.Items.ToArray();
        }

        buffer.Release();
        return array;
    }

    /// <summary>Copies the items into a new <see cref="List{T}"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public List<T> ToList()
    {
        if (TryGetSpan(out var items))
        {
            return [.. items];
        }

        var list = new List<T>(TryGetCount(out int count) ? count : 0);
        CollectionsMarshal.SetCount(list, list.Capacity);
        if (list.Count > 0 && TryFill(CollectionsMarshal.AsSpan(list)))
        {
            return list;
        }

        var buffer = new BufferSink<T>(CollectionsMarshal.AsSpan(list));
        Drain(ref buffer);
        if (buffer.Items.Length != list.Count)
        {
            list = [.. buffer.Items];
        }

        buffer.Release();
        return list;
    }

    /// <summary>Copies the distinct items into a new set.</summary>
    public HashSet<T> ToHashSet() => ToHashSet(null);

    /// <summary>Copies the items that <paramref name="comparer"/> finds distinct into a new set.</summary>
    public HashSet<T> ToHashSet(IEqualityComparer<T>? comparer) => Fold(
        static (set, item) =>
        {
            set.Add(item);
            return set;
        },
        new HashSet<T>(comparer));

    /// <summary>Copies the items into a new dictionary, each under its key.</summary>
    /// <exception cref="ArgumentException">A key is null, or repeats.</exception>
    public Dictionary<TKey, T> ToDictionary<TKey>(Func<T, TKey> keySelector)
        where TKey : notnull => ToDictionary(keySelector, comparer: null);

    /// <inheritdoc cref="ToDictionary{TKey}(Func{T, TKey})"/>
    public Dictionary<TKey, T> ToDictionary<TKey>(Func<T, TKey> keySelector, IEqualityComparer<TKey>? comparer)
        where TKey : notnull => ToDictionary(keySelector, static item => item, comparer);

    /// <summary>Makes a new dictionary from a key and then a value for each item.</summary>
    /// <exception cref="ArgumentException">A key is null, or repeats.</exception>
    public Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(Func<T, TKey> keySelector, Func<T, TValue> valueSelector)
        where TKey : notnull => ToDictionary(keySelector, valueSelector, null);

    /// <inheritdoc cref="ToDictionary{TKey, TValue}(Func{T, TKey}, Func{T, TValue})"/>
    public Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        Func<T, TKey> keySelector, Func<T, TValue> valueSelector, IEqualityComparer<TKey>? comparer)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(valueSelector);
        var dictionary = new Dictionary<TKey, TValue>(TryGetCount(out int count) ? count : 0, comparer);
        foreach (var item in this)
        {
            dictionary.Add(keySelector(item), valueSelector(item));
        }

        return dictionary;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFill(Span<T> destination)
    {
        var source = _start;
        return TEnumerator.TryFill(ref source, destination);
    }
}
