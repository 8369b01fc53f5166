using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Functional;

public readonly partial struct ConsList<T> : IReadOnlyCollection<T>
{
    int IReadOnlyCollection<T>.Count => Length;

    /// <summary>Starts a reading from the head.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>One reading of the list, as <see langword="foreach"/> expects it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public struct Enumerator : IEnumerator<T>
    {
        private ConsCell<T>? _next;
        private int _remaining;
        private T? _current;

        internal Enumerator(ConsList<T> list)
        {
            _next = list._first;
            _remaining = list.Length;
        }

        /// <inheritdoc/>
        public readonly T Current => _current!;

        readonly object? IEnumerator.Current => _current;

        /// <inheritdoc/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_remaining == 0)
            {
                return false;
            }

            ConsCell<T> cell = _next!;
            _current = cell.Item;
            _next = cell.Next;
            _remaining--;
            return true;
        }

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }

        readonly void IEnumerator.Reset() => throw new NotSupportedException("Read the list again instead of resetting its enumerator.");
    }
}
