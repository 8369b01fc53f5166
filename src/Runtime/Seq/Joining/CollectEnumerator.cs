using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads a sequence for each item, and disposes it before it pulls the next item.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct CollectEnumerator<TSource, T, TInner, TResult>
    : ISeqEnumerator<CollectEnumerator<TSource, T, TInner, TResult>, TResult>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where TInner : struct, ISeqEnumerator<TInner, TResult>
{
    private readonly PartMapping<T, TInner, TResult> _mapping;
    private TSource _source;
    private TInner _inner;
    private bool _hasInner;

    internal CollectEnumerator(TSource source, PartMapping<T, TInner, TResult> mapping) => (_source, _mapping) = (source, mapping);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        T? outer = default;
        return TryGetNext(ref outer, out item);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        try
        {
            CloseInner();
        }
        finally
        {
            _source.Dispose();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<CollectEnumerator<TSource, T, TInner, TResult>, TResult>.Drain<TSink>(
        ref CollectEnumerator<TSource, T, TInner, TResult> self, ref TSink sink)
    {
        if (self._hasInner && !self.DrainInner(ref sink))
        {
            return false;
        }

        // The stage does not outlive this call, which the compiler cannot see once its Next is copied out.
        var stage = new Sink<TSink>(ref Unsafe.AsRef(in self), sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended;
    }

    /// <summary>Pulls the next item, and sets <paramref name="outer"/> whenever it moves on to another item of the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetNext(ref T? outer, [MaybeNullWhen(false)] out TResult item)
    {
        while (!_hasInner || !_inner.TryGetNext(out item))
        {
            CloseInner();
            if (!_source.TryGetNext(out outer))
            {
                item = default;
                return false;
            }

            OpenInner(outer);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenInner(T outer)
    {
        _inner = _mapping.Invoke(outer);
        _hasInner = true;
    }

    // If the sink stops, the inner sequence stays open until the reader disposes, as it does when it is pulled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DrainInner<TSink>(ref TSink sink)
        where TSink : struct, ISink<TResult>, allows ref struct
    {
        if (!TInner.Drain(ref _inner, ref sink))
        {
            return false;
        }

        CloseInner();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseInner()
    {
        if (_hasInner)
        {
            _hasInner = false;
            _inner.Dispose();
        }
    }

    private ref struct Sink<TNext>(ref CollectEnumerator<TSource, T, TInner, TResult> owner, TNext next) : ISink<T>
        where TNext : struct, ISink<TResult>, allows ref struct
    {
        public TNext Next = next;
        private readonly ref CollectEnumerator<TSource, T, TInner, TResult> _owner = ref owner;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            _owner.OpenInner(item);
            return _owner.DrainInner(ref Next);
        }
    }
}
