using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>The lambda of a <c>Collect</c>, whichever kind of collection it returns. Adapting it with another lambda would allocate.</summary>
internal readonly struct PartMapping<T, TInner, TResult>
    where TInner : struct, ISeqEnumerator<TInner, TResult>
{
    private readonly Func<T, Seq<TInner, TResult>>? _toSeq;
    private readonly Func<T, IEnumerable<TResult>>? _toCollection;

    private PartMapping(Func<T, Seq<TInner, TResult>>? toSeq, Func<T, IEnumerable<TResult>>? toCollection) =>
        (_toSeq, _toCollection) = (toSeq, toCollection);

    public static PartMapping<T, TInner, TResult> OfSeqs(Func<T, Seq<TInner, TResult>> mapping) => new(mapping, null);

    public static PartMapping<T, ArrayEnumerator<TResult>, TResult> OfArrays(Func<T, TResult[]> mapping) => new(null, mapping);

    public static PartMapping<T, EnumerableEnumerator<TResult>, TResult> OfEnumerables(Func<T, IEnumerable<TResult>> mapping) => new(null, mapping);

    // The factories tie TInner to what the lambda returns, so each cast is from a type to itself.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TInner Invoke(T item) =>
        _toSeq is not null ? _toSeq(item).Start
        : typeof(TInner) == typeof(ArrayEnumerator<TResult>)
            ? Unsafe.BitCast<ArrayEnumerator<TResult>, TInner>(new(Unsafe.As<TResult[]>(_toCollection!(item))))
            : Unsafe.BitCast<EnumerableEnumerator<TResult>, TInner>(new(_toCollection!(item)));
}
