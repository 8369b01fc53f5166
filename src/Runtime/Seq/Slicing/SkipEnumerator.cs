using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Passes over a number of items at its first pull.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SkipEnumerator<TSource, T> : ISeqEnumerator<SkipEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Shortfall _shortfall;
    private TSource _source;
    private int _pending;

    internal SkipEnumerator(TSource source, int count, Shortfall shortfall) => (_source, _pending, _shortfall) = (source, count, shortfall);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        item = default;
        return (_pending == 0 || SkipPending()) && _source.TryGetNext(out item);
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<SkipEnumerator<TSource, T>, T>.TryGetCount(ref SkipEnumerator<TSource, T> self, out int count)
    {
        bool known = TSource.TryGetCount(ref self._source, out int length) && self.Accepts(length);
        count = Math.Max(length - self._pending, 0);
        return known;
    }

    static bool ISeqEnumerator<SkipEnumerator<TSource, T>, T>.TryGetSpan(
        scoped ref SkipEnumerator<TSource, T> self, out ReadOnlySpan<T> items)
    {
        bool known = TSource.TryGetSpan(ref self._source, out items) && self.Accepts(items.Length);
        items = items[Math.Min(items.Length, self._pending)..];
        return known;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<SkipEnumerator<TSource, T>, T>.Drain<TSink>(ref SkipEnumerator<TSource, T> self, ref TSink sink) =>
        !self.SkipPending() || TSource.Drain(ref self._source, ref sink);

    private readonly bool Accepts(int length) => _shortfall == Shortfall.Allowed || length >= _pending;

    private bool SkipPending()
    {
        int count = _pending;
        _pending = 0;
        int skipped = Reading<TSource, T>.Skip(ref _source, count);
        return skipped == count || _shortfall switch
        {
            Shortfall.TooFewToSkip => throw SeqRules.TooFewToSkip(count, skipped),
            Shortfall.Empty => throw SeqRules.Empty(),
            _ => false,
        };
    }
}
