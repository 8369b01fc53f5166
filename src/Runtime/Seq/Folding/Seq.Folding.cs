using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional;

public readonly partial struct Seq<TEnumerator, T>
{
    /// <summary>Folds each item into <paramref name="state"/>, from first to last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TState Fold<TState>(Func<TState, T, TState> folder, TState state)
    {
        ArgumentNullException.ThrowIfNull(folder);
        var sink = new FoldSink<TState>(folder, state);
        Drain(ref sink);
        return sink.State;
    }

    /// <summary>Folds the other items into the first.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Reduce(Func<T, T, T> reduction)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        var source = _start;
        try
        {
            var sink = new FoldSink<T>(reduction, source.TryGetNext(out var first) ? first : throw SeqRules.Empty());
            TEnumerator.Drain(ref source, ref sink);
            return sink.State;
        }
        finally
        {
            source.Dispose();
        }
    }

    /// <summary>Runs <paramref name="action"/> on each item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Iterate(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        var sink = new IterateSink(action);
        Drain(ref sink);
    }

    /// <summary>Runs <paramref name="action"/> on each index and item.</summary>
    public void IterateIndexed(Action<int, T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        int index = -1;
        foreach (var item in this)
        {
            action(checked(++index), item);
        }
    }

    /// <summary>Counts the items. Every lambda in the pipeline still runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Length()
    {
        if (TryGetSpan(out var items))
        {
            return items.Length;
        }

        var source = _start;
        try
        {
            // The second skip finds a sequence that is too long to count.
            if (TEnumerator.TrySkip(ref source, int.MaxValue, out int length))
            {
                return length < int.MaxValue ? length : checked(length + Reading<TEnumerator, T>.Skip(ref source, 2));
            }

            if (TEnumerator.TryReadLength(ref source, out length))
            {
                return length;
            }

            var sink = default(CountSink);
            TEnumerator.Drain(ref source, ref sink);
            return sink.Count;
        }
        finally
        {
            source.Dispose();
        }
    }

    private struct FoldSink<TState>(Func<TState, T, TState> folder, TState state) : ISink<T>
    {
        public TState State = state;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            State = folder(State, item);
            return true;
        }
    }

    private readonly struct IterateSink(Action<T> action) : ISink<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            action(item);
            return true;
        }
    }

    private struct CountSink : ISink<T>
    {
        public int Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            Count = checked(Count + 1);
            return true;
        }
    }
}
