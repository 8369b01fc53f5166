using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Stops at the first item that fails a predicate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TakeWhileEnumerator<TSource, T> : ISeqEnumerator<TakeWhileEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<T, bool> _predicate;
    private TSource _source;

    internal TakeWhileEnumerator(TSource source, Func<T, bool> predicate) => (_source, _predicate) = (source, predicate);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item) => _source.TryGetNext(out item) && _predicate(item);

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<TakeWhileEnumerator<TSource, T>, T>.Drain<TSink>(
        ref TakeWhileEnumerator<TSource, T> self, ref TSink sink)
    {
        var stage = new TakeWhileSink<T, TSink>(self._predicate, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended || stage.Failed;
    }
}

internal ref struct TakeWhileSink<T, TNext>(Func<T, bool> predicate, TNext next) : ISink<T>
    where TNext : struct, ISink<T>, allows ref struct
{
    public TNext Next = next;
    public bool Failed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item)
    {
        if (predicate(item))
        {
            return Next.Accept(item);
        }

        Failed = true;
        return false;
    }
}
