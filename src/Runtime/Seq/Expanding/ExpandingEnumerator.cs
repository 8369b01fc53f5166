using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Functional.Enumerators;

/// <summary>Hands each prefix to a function.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ExpandingEnumerator<TSource, T, TResult>
    : ISeqEnumerator<ExpandingEnumerator<TSource, T, TResult>, Option<TResult>>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<ReadOnlySpan<T>, TResult> _mapping;
    private readonly int _minSize;
    private TSource _unpulled;
    private TSource _source;
    private List<T>? _buffer;
    private int _count;

    internal ExpandingEnumerator(TSource source, int minSize, Func<ReadOnlySpan<T>, TResult> mapping) =>
        (_unpulled, _source, _minSize, _mapping) = (source, source, minSize, mapping);

    /// <inheritdoc/>
    public bool TryGetNext(out Option<TResult> item)
    {
        item = default;

        // Pulling also where there is a span makes a list that has changed throw.
        if (!_source.TryGetNext(out var input))
        {
            return false;
        }

        if (_buffer is not null || !TSource.TryGetSpan(ref _unpulled, out var items))
        {
            (_buffer ??= []).Add(input);
            items = CollectionsMarshal.AsSpan(_buffer);
        }

        if (++_count >= _minSize)
        {
            item = new(_mapping(items[.._count]));
        }

        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ExpandingEnumerator<TSource, T, TResult>, Option<TResult>>.TryGetCount(
        ref ExpandingEnumerator<TSource, T, TResult> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);
}
