using System.Runtime.InteropServices;

namespace Functional;

/// <summary>A value for each key, in the order in which the keys came. Unlike in a dictionary, a key may be null.</summary>
internal sealed class KeyedSlots<TKey, TValue>(IEqualityComparer<TKey>? comparer)
{
    private readonly Dictionary<ValueTuple<TKey>, int> _indices = new(comparer is null ? null : new WrappedComparer(comparer));

    public List<(TKey Key, TValue Value)> Slots { get; } = [];

    /// <summary>The key's value, which starts as the default.</summary>
    public ref TValue this[TKey key]
    {
        get
        {
            ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indices, new(key), out bool exists);
            if (!exists)
            {
                index = Slots.Count;
                Slots.Add((key, default!));
            }

            return ref CollectionsMarshal.AsSpan(Slots)[index].Value;
        }
    }

    private sealed class WrappedComparer(IEqualityComparer<TKey> comparer) : IEqualityComparer<ValueTuple<TKey>>
    {
        public bool Equals(ValueTuple<TKey> x, ValueTuple<TKey> y) => comparer.Equals(x.Item1, y.Item1);

        // As in HashSet, a comparer is not asked to hash null.
        public int GetHashCode(ValueTuple<TKey> key) => key.Item1 is null ? 0 : comparer.GetHashCode(key.Item1);
    }
}
