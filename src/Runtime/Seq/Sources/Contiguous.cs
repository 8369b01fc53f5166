using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>What the sources that read by index share.</summary>
internal static class Contiguous
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Drain<T, TSink>(scoped ReadOnlySpan<T> items, ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        // A local copy can live in registers even where this loop is not inlined.
        var local = sink;
        foreach (var item in items)
        {
            if (!local.Accept(item))
            {
                sink = local;
                return false;
            }
        }

        sink = local;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGetNext<T>(ReadOnlySpan<T> items, ref int index, [MaybeNullWhen(false)] out T item)
    {
        int position = index;
        if ((uint)position < (uint)items.Length)
        {
            item = items[position];
            index = position + 1;
            return true;
        }

        item = default;
        return false;
    }

    public static bool Skip(int length, ref int index, int count, out int skipped)
    {
        skipped = Math.Min(count, length - index);
        index += skipped;
        return true;
    }
}
