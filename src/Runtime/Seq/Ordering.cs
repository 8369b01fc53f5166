using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Functional;

/// <summary>The default order: .NET's, except that strings, also as objects and inside tuples, compare ordinally.</summary>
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

    private static bool MayHoldString(Type type) =>
        type.IsAssignableFrom(typeof(string))
        || ((typeof(ITuple).IsAssignableFrom(type) || Nullable.GetUnderlyingType(type) is not null) && type.GenericTypeArguments.Any(MayHoldString));

    private static class Cache<T>
    {
        public static readonly IComparer<T> Comparer =
            typeof(T) == typeof(string) ? (IComparer<T>)StringComparer.Ordinal
            : MayHoldString(typeof(T)) ? new UntypedComparer<T>()
            : Comparer<T>.Default;
    }
}
