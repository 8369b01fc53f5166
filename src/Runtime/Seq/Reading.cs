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
