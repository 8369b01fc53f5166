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

    /// <summary>Fills a destination as long as the items, four at a time: a small lambda costs less than the loop around it.</summary>
    public static void Map<T, TResult>(ReadOnlySpan<T> items, Span<TResult> destination, Func<T, TResult> mapping)
    {
        for (; items.Length >= 4 && destination.Length >= 4; items = items[4..], destination = destination[4..])
        {
            destination[0] = mapping(items[0]);
            destination[1] = mapping(items[1]);
            destination[2] = mapping(items[2]);
            destination[3] = mapping(items[3]);
        }

        for (int index = 0; index < items.Length; index++)
        {
            destination[index] = mapping(items[index]);
        }
    }

    /// <summary>Adds up the predicate's answers without a branch, so it does not matter how hard they are to predict.</summary>
    /// <remarks>Inlined beside a capturing lambda, the loop would keep its test of the delegate.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Count<T>(ReadOnlySpan<T> items, Func<T, bool> predicate)
    {
        int count = 0;
        for (; items.Length >= 4; items = items[4..])
        {
            int first = Bit(predicate(items[0])), second = Bit(predicate(items[1]));
            int third = Bit(predicate(items[2])), fourth = Bit(predicate(items[3]));
            count += first + second + third + fourth;
        }

        foreach (var item in items)
        {
            count += Bit(predicate(item));
        }

        return count;

        static int Bit(bool answer) => Unsafe.BitCast<bool, byte>(answer);
    }

    public static bool Skip(int length, ref int index, int count, out int skipped)
    {
        skipped = Math.Min(count, length - index);
        index += skipped;
        return true;
    }
}
