using System.Collections;

namespace Functional;

/// <summary>Reads nested <c>Append</c>s and <c>Delay</c>s in linear time and constant stack, by keeping the waiting parts on the heap.</summary>
internal static class Chain
{
    public static IEnumerator<T> Open<T>(IEnumerable<T> source) =>
        source is IChain<T> { HasParts: true } ? new Flattened<T>(source) : source.GetEnumerator();

    // Not an iterator, which would dispose the last part at its end. A Seq leaves that part open until its reader disposes.
    private sealed class Flattened<T>(IEnumerable<T> source) : IEnumerator<T>
    {
        private readonly Stack<IEnumerable<T>> _parts = new([source]);
        private IEnumerator<T>? _part;

        public T Current => _part!.Current;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            while (_part is null || !_part.MoveNext())
            {
                if (!_parts.TryPop(out var next))
                {
                    return false;
                }

                ClosePart();
                if (next is IChain<T> { HasParts: true } chain)
                {
                    chain.PushParts(_parts);
                }
                else
                {
                    _part = next.GetEnumerator();
                }
            }

            return true;
        }

        public void Dispose()
        {
            _parts.Clear();
            ClosePart();
        }

        public void Reset() => throw new NotSupportedException("Read the sequence again instead of resetting its enumerator.");

        private void ClosePart()
        {
            var part = _part;
            _part = null;
            part?.Dispose();
        }
    }
}
