using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Transforms each item.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MapEnumerator<TSource, T, TResult> : ISeqEnumerator<MapEnumerator<TSource, T, TResult>, TResult>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<T, TResult> _mapping;
    private TSource _source;

    internal MapEnumerator(TSource source, Func<T, TResult> mapping) => (_source, _mapping) = (source, mapping);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_source.TryGetNext(out var input))
        {
            item = _mapping(input);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<MapEnumerator<TSource, T, TResult>, TResult>.TryGetCount(
        ref MapEnumerator<TSource, T, TResult> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<MapEnumerator<TSource, T, TResult>, TResult>.TryFill(
        ref MapEnumerator<TSource, T, TResult> self, Span<TResult> destination)
    {
        if (!TSource.IsDirect)
        {
            return false;
        }

        var source = self._source;
        var mapping = self._mapping;
        if (typeof(TSource) == typeof(ArrayEnumerator<T>) && TSource.TryGetSpan(ref source, out var items))
        {
            Contiguous.Map(items, destination, mapping);
            return true;
        }

        TSource.Open(ref source);
        for (int index = 0; source.TryGetNext(out var item); index++)
        {
            destination[index] = mapping(item);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<MapEnumerator<TSource, T, TResult>, TResult>.Drain<TSink>(
        ref MapEnumerator<TSource, T, TResult> self, ref TSink sink)
    {
        if (TSource.IsDirect)
        {
            return Reading<TSource, T>.PullMapped(self._source, self._mapping, ref sink);
        }

        var stage = new MapSink<T, TResult, TSink>(self._mapping, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended;
    }
}

internal ref struct MapSink<T, TResult, TNext>(Func<T, TResult> mapping, TNext next) : ISink<T>
    where TNext : struct, ISink<TResult>, allows ref struct
{
    public TNext Next = next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item) => Next.Accept(mapping(item));
}
