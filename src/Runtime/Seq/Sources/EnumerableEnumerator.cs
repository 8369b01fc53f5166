using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional.Enumerators;

/// <summary>Reads any <see cref="IEnumerable{T}"/>. Functions that have to buffer their items return it too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct EnumerableEnumerator<T> : ISeqEnumerator<EnumerableEnumerator<T>, T>
{
    private readonly IEnumerable<T> _source;

    // Opening sets one of these two.
    private IEnumerator<T>? _enumerator;
    private T[]? _array;
    private int _index;

    internal EnumerableEnumerator(IEnumerable<T> source) => _source = source;

    static bool ISeqEnumerator<EnumerableEnumerator<T>, T>.HasParts => true;

    private readonly bool IsOpen => _enumerator is not null || _array is not null;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (!IsOpen)
        {
            (_array, _enumerator) = Open(_source);
        }

        if (_enumerator is not { } enumerator)
        {
            return Contiguous.TryGetNext(_array, ref _index, out item);
        }

        bool found = enumerator.MoveNext();
        item = found ? enumerator.Current : default;
        return found;
    }

    /// <inheritdoc/>
    public readonly void Dispose() => _enumerator?.Dispose();

    static bool ISeqEnumerator<EnumerableEnumerator<T>, T>.TryGetCount(ref EnumerableEnumerator<T> self, out int count)
    {
        bool known = TryGetSpan(self._source, out var items);
        count = items.Length;
        return known;
    }

    static bool ISeqEnumerator<EnumerableEnumerator<T>, T>.TryGetSpan(
        scoped ref EnumerableEnumerator<T> self, out ReadOnlySpan<T> items) =>
        TryGetSpan(self._source, out items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<EnumerableEnumerator<T>, T>.Drain<TSink>(ref EnumerableEnumerator<T> self, ref TSink sink)
    {
        if (!self.IsOpen)
        {
            if (self._source.GetType() == typeof(List<T>))
            {
                return ListEnumerator<T>.Drain(((List<T>)self._source).GetEnumerator(), ref sink);
            }

            (self._array, self._enumerator) = Open(self._source);
        }

        if (self._enumerator is not { } enumerator)
        {
            return Contiguous.Drain(new ReadOnlySpan<T>(self._array)[self._index..], ref sink);
        }

        while (enumerator.MoveNext())
        {
            if (!sink.Accept(enumerator.Current))
            {
                return false;
            }
        }

        return true;
    }

    static void ISeqEnumerator<EnumerableEnumerator<T>, T>.PushParts(
        ref EnumerableEnumerator<T> self, Stack<IEnumerable<T>> parts) =>
        parts.Push(self._source);

    private static (T[]?, IEnumerator<T>?) Open(IEnumerable<T> source)
    {
        while (source is Delayed<T> delayed)
        {
            source = delayed.Force();
        }

        return source.GetType() == typeof(T[]) ? ((T[])source, null) : (null, Chain.Open(source));
    }

    // Exact types only: a class derived from List<T> may enumerate in its own way.
    private static bool TryGetSpan(IEnumerable<T> source, out ReadOnlySpan<T> items)
    {
        bool isArray = source.GetType() == typeof(T[]);
        bool isList = source.GetType() == typeof(List<T>);
        items = isArray ? new ReadOnlySpan<T>((T[])source) : isList ? CollectionsMarshal.AsSpan((List<T>)source) : default;
        return isArray || isList;
    }
}
