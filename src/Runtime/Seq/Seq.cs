using System.Collections;

namespace Functional;

/// <summary>A lazy sequence whose pipeline is one struct. It can be stored, and read again from the start.</summary>
/// <typeparam name="TEnumerator">The struct that produces the items.</typeparam>
/// <typeparam name="T">The type of the items.</typeparam>
public readonly partial struct Seq<TEnumerator, T> : IEnumerable<T>
    where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
{
    private readonly TEnumerator _start;

    /// <summary>Creates a sequence whose every reading works on a copy of <paramref name="start"/>.</summary>
    /// <param name="start">An enumerator that has not been pulled.</param>
    public Seq(TEnumerator start) => _start = start;

    /// <summary>Starts a reading.</summary>
    /// <returns>An enumerator that stands before the first item.</returns>
    public Enumerator GetEnumerator() => new(_start);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>One reading of the sequence, as <see langword="foreach"/> expects it.</summary>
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
