using System.Numerics;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>The least item, or the first of several. Strings compare ordinally, and a NaN wins wherever it stands.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Min() => Extreme<Least>();

    /// <summary>The greatest item, or the first of several. Strings compare ordinally, and a NaN wins wherever it stands.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Max() => Extreme<Greatest>();

    /// <summary>The first item that <paramref name="comparer"/> finds least.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Min(IComparer<T>? comparer) => MinBy(static item => item, comparer);

    /// <summary>The first item that <paramref name="comparer"/> finds greatest.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Max(IComparer<T>? comparer) => MaxBy(static item => item, comparer);

    /// <summary>The first item with the least key. Keys compare as in <see cref="Min()"/>.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T MinBy<TKey>(Func<T, TKey> projection) => ExtremeBy<Least, TKey>(projection, null);

    /// <summary>The first item with the greatest key. Keys compare as in <see cref="Max()"/>.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T MaxBy<TKey>(Func<T, TKey> projection) => ExtremeBy<Greatest, TKey>(projection, null);

    /// <summary>The first item whose key <paramref name="comparer"/> finds least.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T MinBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer) => ExtremeBy<Least, TKey>(projection, comparer);

    /// <summary>The first item whose key <paramref name="comparer"/> finds greatest.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T MaxBy<TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer) => ExtremeBy<Greatest, TKey>(projection, comparer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Extreme<TDirection>()
        where TDirection : struct, IDirection
    {
        if (VectorExtreme.Supports<T>() && TryGetSpan(out var items) && items.Length >= Vector<T>.Count)
        {
            return VectorExtreme.Of<TDirection, T>(items);
        }

        var sink = default(ExtremeSink<TDirection>);
        Drain(ref sink);
        return sink.Found ? sink.Best : throw SeqRules.Empty();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T ExtremeBy<TDirection, TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer)
        where TDirection : struct, IDirection
    {
        ArgumentNullException.ThrowIfNull(projection);
        var sink = new ExtremeBySink<TDirection, TKey>(projection, comparer);
        Drain(ref sink);
        return sink.Found ? sink.Best! : throw SeqRules.Empty();
    }

    private struct ExtremeSink<TDirection> : ISink<T>
        where TDirection : struct, IDirection
    {
        public T Best;
        public bool Found;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            if (!Found || TDirection.Replaces(item, Best))
            {
                (Best, Found) = (item, true);
            }

            return true;
        }
    }

    private struct ExtremeBySink<TDirection, TKey>(Func<T, TKey> projection, IComparer<TKey>? comparer) : ISink<T>
        where TDirection : struct, IDirection
    {
        public T? Best;
        public bool Found;
        private TKey? _bestKey;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            var key = projection(item);
            if (!Found || (comparer is null ? TDirection.Replaces(key, _bestKey) : TDirection.Replaces(comparer.Compare(key, _bestKey), 0)))
            {
                (Best, _bestKey, Found) = (item, key, true);
            }

            return true;
        }
    }
}
