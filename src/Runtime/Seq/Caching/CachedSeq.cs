using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Functional;

/// <summary>A sequence that pulls each item of its source once, and remembers it. Any number of threads can read it.</summary>
/// <remarks>If the source throws, every reader that gets that far sees the same exception.</remarks>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("{_items.Count} items cached")]
[SuppressMessage("Naming", "CA1710", Justification = "It is a sequence, not a collection.")]
public sealed class CachedSeq<T> : IEnumerable<T>, IDisposable
{
    private readonly Lock _lock = new();
    private readonly List<T> _items = [];
    private readonly IEnumerable<T> _source;
    private IEnumerator<T>? _reading;
    private ExceptionDispatchInfo? _failure;
    private bool _ended;
    private bool _isPulling;

    internal CachedSeq(IEnumerable<T> source) => _source = source;

    /// <summary>Starts a reading at the first item.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; TryGet(index, out var item); index++)
        {
            yield return item;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Disposes the source if it is still open, and forgets the items. A later pull reads the source afresh.</summary>
    public void Dispose()
    {
        lock (_lock)
        {
            _items.Clear();
            (_ended, _failure) = (false, null);
            CloseSource();
        }
    }

    private bool TryGet(int index, [MaybeNullWhen(false)] out T item)
    {
        lock (_lock)
        {
            while (index >= _items.Count && !_ended)
            {
                Pull();
            }

            if (index < _items.Count)
            {
                item = _items[index];
                return true;
            }

            _failure?.Throw();
            item = default;
            return false;
        }
    }

    private void Pull()
    {
        // The source may read the items already cached, as a recurrence does, but not the one that it is computing.
        if (_isPulling)
        {
            throw new InvalidOperationException($"The item at index {_items.Count} of a cached sequence depends on itself.");
        }

        _isPulling = true;
        try
        {
            var reading = _reading ??= _source.GetEnumerator();
            if (reading.MoveNext())
            {
                _items.Add(reading.Current);
                return;
            }
        }
        catch (Exception exception)
        {
            // An iterator that has thrown claims to have ended, which would cut the sequence short for the next reader.
            _failure = ExceptionDispatchInfo.Capture(exception);
        }
        finally
        {
            _isPulling = false;
        }

        _ended = true;
        CloseSource();
    }

    private void CloseSource()
    {
        var reading = _reading;
        _reading = null;
        reading?.Dispose();
    }
}
