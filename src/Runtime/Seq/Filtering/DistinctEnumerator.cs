using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Keeps the first item for each key that is not excluded.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct DistinctEnumerator<TSource, T, TKey> : ISeqEnumerator<DistinctEnumerator<TSource, T, TKey>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<T, TKey> _projection;
    private readonly IEqualityComparer<TKey>? _comparer;
    private readonly IEnumerable<TKey> _excluded;
    private TSource _source;
    private HashSet<TKey>? _seen;

    internal DistinctEnumerator(TSource source, Func<T, TKey> projection, IEqualityComparer<TKey>? comparer, IEnumerable<TKey> excluded) =>
        (_source, _projection, _comparer, _excluded) = (source, projection, comparer, excluded);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        while (_source.TryGetNext(out item))
        {
            _seen ??= new(_excluded, _comparer);
            if (_seen.Add(_projection(item)))
            {
                return true;
            }
        }

        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();
}
