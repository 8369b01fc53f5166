using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Stops after a number of items, without pulling another.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TakeEnumerator<TSource, T> : ISeqEnumerator<TakeEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly int _count;
    private readonly bool _isStrict;
    private TSource _source;
    private int _remaining;

    internal TakeEnumerator(TSource source, int count, bool isStrict) => (_source, _count, _remaining, _isStrict) = (source, count, count, isStrict);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (_remaining == 0)
        {
            item = default;
            return false;
        }

        if (_source.TryGetNext(out item))
        {
            _remaining--;
            return true;
        }

        return _isStrict ? throw SeqRules.TooFewToTake(_count, _count - _remaining) : false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<TakeEnumerator<TSource, T>, T>.TryGetCount(ref TakeEnumerator<TSource, T> self, out int count)
    {
        bool known = TSource.TryGetCount(ref self._source, out int length) && self.Accepts(length);
        count = Math.Min(length, self._count);
        return known;
    }

    static bool ISeqEnumerator<TakeEnumerator<TSource, T>, T>.TryGetSpan(
        scoped ref TakeEnumerator<TSource, T> self, out ReadOnlySpan<T> items)
    {
        bool known = TSource.TryGetSpan(ref self._source, out items) && self.Accepts(items.Length);
        items = items[..Math.Min(items.Length, self._count)];
        return known;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<TakeEnumerator<TSource, T>, T>.Drain<TSink>(ref TakeEnumerator<TSource, T> self, ref TSink sink)
    {
        if (self._remaining == 0)
        {
            return true;
        }

        var stage = new TakeSink<T, TSink>(self._remaining, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended && self._isStrict
            ? throw SeqRules.TooFewToTake(self._count, self._count - stage.Remaining)
            : ended || stage.Remaining == 0;
    }

    private readonly bool Accepts(int length) => !_isStrict || length >= _count;
}

internal ref struct TakeSink<T, TNext>(int remaining, TNext next) : ISink<T>
    where TNext : struct, ISink<T>, allows ref struct
{
    public TNext Next = next;
    public int Remaining = remaining;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item) => Next.Accept(item) && --Remaining != 0;
}
