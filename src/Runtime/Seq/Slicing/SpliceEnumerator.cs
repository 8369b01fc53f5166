using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Functional.CompilerServices;

namespace Functional.Enumerators;

/// <summary>At one index, puts in some values and leaves out some items. It pulls the item at that index before the values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SpliceEnumerator<TSource, TValues, T> : ISeqEnumerator<SpliceEnumerator<TSource, TValues, T>, T>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where TValues : struct, ISeqEnumerator<TValues, T>
{
    private readonly int _index;
    private readonly bool _needsItem;
    private TSource _source;
    private TValues _values;
    private Phase _phase;
    private int _passed;
    private int _toRemove;
    private Option<T> _atIndex;

    internal SpliceEnumerator(TSource source, int index, int toRemove, TValues values, bool needsItem) =>
        (_source, _index, _toRemove, _values, _needsItem) = (source, index, toRemove, values, needsItem);

    private enum Phase : byte
    {
        Before,
        Values,
        After,
    }

    /// <inheritdoc/>
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (_phase == Phase.Before)
        {
            bool found = _source.TryGetNext(out item);
            if (!found && (_needsItem || _passed < _index))
            {
                throw SeqRules.IndexPastEnd(_index);
            }

            if (_passed++ < _index)
            {
                return found;
            }

            _atIndex = found ? new(item!) : default(Option<T>);
            _phase = Phase.Values;
        }

        if (_phase == Phase.After)
        {
            return _source.TryGetNext(out item);
        }

        if (_values.TryGetNext(out item))
        {
            return true;
        }

        CloseValues();
        bool more = _atIndex.TryGetValue(out item);
        for (; more && _toRemove > 0; _toRemove--)
        {
            more = _source.TryGetNext(out item);
        }

        return more;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        try
        {
            CloseValues();
        }
        finally
        {
            _source.Dispose();
        }
    }

    private void CloseValues()
    {
        if (_phase != Phase.After)
        {
            _phase = Phase.After;
            _values.Dispose();
        }
    }
}
