using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Transforms each item to an option, and keeps the values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ChooseEnumerator<TSource, T, TResult> : ISeqEnumerator<ChooseEnumerator<TSource, T, TResult>, TResult>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<T, Option<TResult>> _chooser;
    private TSource _source;

    internal ChooseEnumerator(TSource source, Func<T, Option<TResult>> chooser) => (_source, _chooser) = (source, chooser);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TResult item)
    {
        while (_source.TryGetNext(out var input))
        {
            if (_chooser(input).TryGetValue(out item))
            {
                return true;
            }
        }

        item = default;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<ChooseEnumerator<TSource, T, TResult>, TResult>.Drain<TSink>(
        ref ChooseEnumerator<TSource, T, TResult> self, ref TSink sink)
    {
        var stage = new ChooseSink<T, TResult, TSink>(self._chooser, sink);
        bool ended = TSource.Drain(ref self._source, ref stage);
        sink = stage.Next;
        return ended;
    }
}

internal ref struct ChooseSink<T, TResult, TNext>(Func<T, Option<TResult>> chooser, TNext next) : ISink<T>
    where TNext : struct, ISink<TResult>, allows ref struct
{
    public TNext Next = next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(T item) => !chooser(item).TryGetValue(out var value) || Next.Accept(value);
}
