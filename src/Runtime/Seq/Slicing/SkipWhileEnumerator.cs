using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Starts at the first item that fails a predicate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SkipWhileEnumerator<TSource, T> : ISeqEnumerator<SkipWhileEnumerator<TSource, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private TSource _source;

    // Null once an item has failed it.
    private Func<T, bool>? _predicate;

    internal SkipWhileEnumerator(TSource source, Func<T, bool> predicate) => (_source, _predicate) = (source, predicate);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        while (_source.TryGetNext(out item))
        {
            if (_predicate is null || !_predicate(item))
            {
                _predicate = null;
                return true;
            }
        }

        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<SkipWhileEnumerator<TSource, T>, T>.Drain<TSink>(
        ref SkipWhileEnumerator<TSource, T> self, ref TSink sink) =>
        !self.TryGetNext(out var first) || (sink.Accept(first) && TSource.Drain(ref self._source, ref sink));
}
