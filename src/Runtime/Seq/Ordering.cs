using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional;

/// <summary>The default order: .NET's, except that strings, also inside tuples, compare ordinally.</summary>
internal static class Ordering
{
    public static IComparer<T> Default<T>() => Cache<T>.Comparer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLess<T>(T left, T right)
    {
        if (typeof(T) == typeof(int))
        {
            return Unsafe.BitCast<T, int>(left) < Unsafe.BitCast<T, int>(right);
        }

        if (typeof(T) == typeof(long))
        {
            return Unsafe.BitCast<T, long>(left) < Unsafe.BitCast<T, long>(right);
        }

        if (typeof(T) == typeof(double))
        {
            return Unsafe.BitCast<T, double>(left) < Unsafe.BitCast<T, double>(right);
        }

        // The JIT inlines Comparer<T>.Default only where it is named.
        return (typeof(T).IsPrimitive ? Comparer<T>.Default.Compare(left, right) : Cache<T>.Comparer.Compare(left, right)) < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNaN<T>(T value) =>
        IsNaN<T, double>(value) || IsNaN<T, float>(value) || IsNaN<T, Half>(value) || IsNaN<T, NFloat>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNaN<T, TFloat>(T value)
        where TFloat : struct, INumberBase<TFloat> =>
        typeof(T) == typeof(TFloat)
            ? TFloat.IsNaN(Unsafe.As<T, TFloat>(ref value))
            : typeof(T) == typeof(TFloat?) && TFloat.IsNaN(Unsafe.As<T, TFloat?>(ref value).GetValueOrDefault());

    private static bool HoldsString(Type type) =>
        type == typeof(string)
        || ((typeof(ITuple).IsAssignableFrom(type) || Nullable.GetUnderlyingType(type) is not null) && type.GenericTypeArguments.Any(HoldsString));

    private static class Cache<T>
    {
        public static readonly IComparer<T> Comparer =
            typeof(T) == typeof(string) ? (IComparer<T>)StringComparer.Ordinal
            : HoldsString(typeof(T)) ? new TupleComparer<T>()
            : Comparer<T>.Default;
    }

    private sealed class TupleComparer<T> : IComparer<T>, IComparer
    {
        public int Compare(T? x, T? y) => ((IComparer)this).Compare(x, y);

        int IComparer.Compare(object? x, object? y) => (x, y) switch
        {
            (string left, string right) => string.CompareOrdinal(left, right),
            (ITuple and IStructuralComparable left, not null) => left.CompareTo(y, this),
            _ => Comparer<object>.Default.Compare(x, y),
        };
    }
}
