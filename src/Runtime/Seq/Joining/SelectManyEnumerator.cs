using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Combines each item with each item of its own sequence.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SelectManyEnumerator<TSource, T, TInner, TItem, TResult>
    : ISeqEnumerator<SelectManyEnumerator<TSource, T, TInner, TItem, TResult>, TResult>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where TInner : struct, ISeqEnumerator<TInner, TItem>
{
    private readonly Func<T, TItem, TResult> _combine;
    private CollectEnumerator<TSource, T, TInner, TItem> _parts;
    private T? _outer;

    internal SelectManyEnumerator(CollectEnumerator<TSource, T, TInner, TItem> parts, Func<T, TItem, TResult> combine) =>
        (_parts, _combine) = (parts, combine);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        if (_parts.TryGetNext(ref _outer, out var inner))
        {
            item = _combine(_outer!, inner);
            return true;
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _parts.Dispose();
}
