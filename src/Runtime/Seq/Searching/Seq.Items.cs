using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Whether there are no items. It pulls at most one.</summary>
    public bool IsEmpty()
    {
        var source = _start;
        try
        {
            return Reading<TEnumerator, T>.Skip(ref source, 1) == 0;
        }
        finally
        {
            source.Dispose();
        }
    }

    /// <summary>The first item.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Head() => TryHead().TryGetValue(out var item) ? item : throw SeqRules.Empty();

    /// <summary>The first item, or <c>None</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<T> TryHead()
    {
        var sink = default(HeadSink<T>);
        Drain(ref sink);
        return sink.Item;
    }

    /// <summary>The last item. Every lambda in the pipeline still runs.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    public T Last() => TryLast().TryGetValue(out var item) ? item : throw SeqRules.Empty();

    /// <summary>The last item, or <c>None</c>. Every lambda in the pipeline still runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Option<T> TryLast()
    {
        if (TryGetSpan(out var items))
        {
            return items.IsEmpty ? default : new Option<T>(items[^1]);
        }

        var sink = default(LastSink);
        Drain(ref sink);
        return sink.Item;
    }

    /// <summary>The item at <paramref name="index"/>, counted from zero.</summary>
    /// <exception cref="ArgumentException"><paramref name="index"/> is negative, or lies beyond the last item.</exception>
    public T Item(int index)
    {
        SeqRules.ThrowIfNegative(index);
        return TryItem(index).TryGetValue(out var item) ? item : throw SeqRules.IndexPastEnd(index);
    }

    /// <summary>The item at <paramref name="index"/>, or <c>None</c>. A negative index reads nothing.</summary>
    public Option<T> TryItem(int index)
    {
        if (index < 0)
        {
            return default;
        }

        if (TryGetSpan(out var items))
        {
            return index < items.Length ? new Option<T>(items[index]) : default;
        }

        var source = _start;
        try
        {
            return Reading<TEnumerator, T>.Skip(ref source, index) == index && source.TryGetNext(out var item) ? new Option<T>(item) : default;
        }
        finally
        {
            source.Dispose();
        }
    }

    /// <summary>The only item. It pulls at most two.</summary>
    /// <exception cref="ArgumentException">There is no item, or more than one.</exception>
    public T ExactlyOne() => CountToTwo(out var item) switch
    {
        0 => throw SeqRules.Empty(),
        1 => item!,
        _ => throw SeqRules.MoreThanOne(),
    };

    /// <summary>The only item, or <c>None</c> if there is no item or more than one.</summary>
    public Option<T> TryExactlyOne() => CountToTwo(out var item) == 1 ? new Option<T>(item!) : default;

    private int CountToTwo(out T? first)
    {
        var source = _start;
        try
        {
            return !source.TryGetNext(out first) ? 0 : source.TryGetNext(out _) ? 2 : 1;
        }
        finally
        {
            source.Dispose();
        }
    }

    private struct LastSink : ISink<T>
    {
        public Option<T> Item;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            Item = new(item);
            return true;
        }
    }
}
