using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Transforms each item, given its index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MapIndexedEnumerator<TSource, T, TResult> : ISeqEnumerator<MapIndexedEnumerator<TSource, T, TResult>, TResult>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<int, T, TResult> _mapping;
    private TSource _source;
    private int _index;

    internal MapIndexedEnumerator(TSource source, Func<int, T, TResult> mapping) => (_source, _mapping, _index) = (source, mapping, -1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_source.TryGetNext(out var input))
        {
            item = _mapping(checked(++_index), input);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<MapIndexedEnumerator<TSource, T, TResult>, TResult>.TryGetCount(
        ref MapIndexedEnumerator<TSource, T, TResult> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<MapIndexedEnumerator<TSource, T, TResult>, TResult>.Drain<TSink>(
        ref MapIndexedEnumerator<TSource, T, TResult> self, ref TSink sink)
    {
        var stage = new MapIndexedSink<T, TResult, TSink>(self._mapping, self._index, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended;
    }
}

internal ref struct MapIndexedSink<T, TResult, TNext>(Func<int, T, TResult> mapping, int index, TNext next) : ISink<T>
    where TNext : struct, ISink<TResult>, allows ref struct
{
    public TNext Next = next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item) => Next.Accept(mapping(checked(++index), item));
}
