using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>The loops that enumerators and sinks share.</summary>
internal static class Reading<TEnumerator, T>
    where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
{
    /// <summary>Drains an enumerator that has no loop of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Pull<TSink>(ref TEnumerator source, ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        while (source.TryGetNext(out var item))
        {
            if (!sink.Accept(item))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Drains a direct source through a mapping.</summary>
    /// <remarks>
    /// The JIT inlines the lambda that it has seen most, behind a test of the delegate.
    /// It moves that test out of the loop only for a delegate in a local, not for one in a sink's field.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool PullMapped<TResult, TSink>(TEnumerator source, Func<T, TResult> mapping, ref TSink sink)
        where TSink : struct, ISink<TResult>, allows ref struct
    {
        var local = sink;
        TEnumerator.Open(ref source);
        while (source.TryGetNext(out var item))
        {
            if (!local.Accept(mapping(item)))
            {
                sink = local;
                return false;
            }
        }

        sink = local;
        return true;
    }

    /// <summary>Drains a direct source through a predicate, for the same reason as <see cref="PullMapped"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool PullFiltered<TSink>(TEnumerator source, Func<T, bool> predicate, ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        var local = sink;
        TEnumerator.Open(ref source);
        while (source.TryGetNext(out var item))
        {
            if (predicate(item) && !local.Accept(item))
            {
                sink = local;
                return false;
            }
        }

        sink = local;
        return true;
    }

    /// <summary>Passes over up to <paramref name="count"/> items, and returns how many there were.</summary>
    public static int Skip(ref TEnumerator source, int count)
    {
        if (!TEnumerator.TrySkip(ref source, count, out int skipped))
        {
            while (skipped < count && source.TryGetNext(out _))
            {
                skipped++;
            }
        }

        return skipped;
    }
}
