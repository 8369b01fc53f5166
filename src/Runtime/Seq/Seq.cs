using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>A lazy sequence whose pipeline is one struct. It can be stored, and read again from the start.</summary>
/// <remarks>
/// Functions that build on a pipeline are extension methods, and no member of this type calls them. Otherwise Native AOT
/// takes the type for endlessly recursive, and refuses to compile long pipelines.
/// </remarks>
/// <typeparam name="TEnumerator">The struct that produces the items.</typeparam>
/// <typeparam name="T">The type of the items.</typeparam>
public readonly partial struct Seq<TEnumerator, T> : IEnumerable<T>, IChain<T>
    where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
{
    private readonly TEnumerator _start;

    /// <summary>Creates a sequence whose every reading works on a copy of <paramref name="start"/>.</summary>
    /// <param name="start">An enumerator that has not been pulled.</param>
    public Seq(TEnumerator start) => _start = start;

    /// <summary>Not a way to make a sequence. It exists so that <c>[]</c>, which would call it, is an error.</summary>
    [Obsolete("[] and new() do not make an empty Seq. Use Seq.Empty<T>(), or cast [] to IEnumerable<T>.", error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Seq()
    {
    }

    internal TEnumerator Start => _start;

    bool IChain<T>.HasParts => TEnumerator.HasParts;

    /// <summary>Starts a reading.</summary>
    /// <returns>An enumerator that stands before the first item.</returns>
    public Enumerator GetEnumerator() => new(_start);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void IChain<T>.PushParts(Stack<IEnumerable<T>> parts)
    {
        var source = _start;
        TEnumerator.PushParts(ref source, parts);
    }

    /// <summary>Reads the sequence into a sink, and disposes the reading.</summary>
    /// <returns><see langword="true"/> if the sequence ended, <see langword="false"/> if the sink stopped it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Drain<TSink>(ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        var source = _start;
        try
        {
            return TEnumerator.Drain(ref source, ref sink);
        }
        finally
        {
            source.Dispose();
        }
    }

    /// <inheritdoc cref="ISeqEnumerator{TSelf, T}.TryGetCount"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetCount(out int count)
    {
        var source = _start;
        return TEnumerator.TryGetCount(ref source, out count);
    }

    /// <inheritdoc cref="ISeqEnumerator{TSelf, T}.TryGetSpan"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetSpan(out ReadOnlySpan<T> items)
    {
        var source = _start;
        return TEnumerator.TryGetSpan(ref source, out items);
    }

    /// <summary>One reading of the sequence, as <see langword="foreach"/> expects it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public struct Enumerator : IEnumerator<T>
    {
        private TEnumerator _source;
        private T? _current;
        private bool _ended;
        private bool _disposed;

        internal Enumerator(TEnumerator source) => _source = source;

        /// <inheritdoc/>
        public readonly T Current => _current!;

        readonly object? IEnumerator.Current => _current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if (!_ended && _source.TryGetNext(out _current))
            {
                return true;
            }

            _ended = true;
            return false;
        }

        /// <inheritdoc/>
        public void Dispose()
        {
            if (!_disposed)
            {
                _ended = _disposed = true;
                _source.Dispose();
            }
        }

        readonly void IEnumerator.Reset() => throw new NotSupportedException("Read the sequence again instead of resetting its enumerator.");
    }
}
