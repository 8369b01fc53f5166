using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Keeps the items that satisfy a predicate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct FilterEnumerator<TSource, T> : ISeqEnumerator<FilterEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<T, bool> _predicate;
    private TSource _source;

    internal FilterEnumerator(TSource source, Func<T, bool> predicate) => (_source, _predicate) = (source, predicate);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        while (_source.TryGetNext(out item))
        {
            if (_predicate(item))
            {
                return true;
            }
        }

        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<FilterEnumerator<TSource, T>, T>.TryReadLength(ref FilterEnumerator<TSource, T> self, out int length)
    {
        if (typeof(TSource) == typeof(ArrayEnumerator<T>) && TSource.TryGetSpan(ref self._source, out var items))
        {
            length = Contiguous.Count(items, self._predicate);
            return true;
        }

        length = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<FilterEnumerator<TSource, T>, T>.Drain<TSink>(
        ref FilterEnumerator<TSource, T> self, ref TSink sink)
    {
        if (TSource.IsDirect)
        {
            return Reading<TSource, T>.PullFiltered(self._source, self._predicate, ref sink);
        }

        var stage = new FilterSink<T, TSink>(self._predicate, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended;
    }
}

internal ref struct FilterSink<T, TNext>(Func<T, bool> predicate, TNext next) : ISink<T>
    where TNext : struct, ISink<T>, allows ref struct
{
    public TNext Next = next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item) => !predicate(item) || Next.Accept(item);
}
