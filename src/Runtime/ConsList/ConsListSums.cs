using System.Numerics;

namespace Functional;

/// <summary>Sums and averages. Additions are checked, and happen from first to last, starting at zero.</summary>
public static class ConsListSums
{
    /// <summary>Adds the items.</summary>
    /// <exception cref="OverflowException">A running total does not fit the type.</exception>
    public static T Sum<T>(this ConsList<T> list)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> => list.ToSeq().Sum();

    /// <summary>Adds what <paramref name="projection"/> gives for each item.</summary>
    /// <exception cref="OverflowException">A running total does not fit the type.</exception>
    public static TResult SumBy<T, TResult>(this ConsList<T> list, Func<T, TResult> projection)
        where TResult : IAdditionOperators<TResult, TResult, TResult>, IAdditiveIdentity<TResult, TResult> => list.ToSeq().SumBy(projection);

    /// <summary>Divides the sum by the length, both in the items' own type.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public static T Average<T>(this ConsList<T> list)
        where T : INumberBase<T> => list.ToSeq().Average();

    /// <summary>The mean of whole numbers, with its fraction.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public static double Average(this ConsList<int> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<sbyte> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<byte> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<short> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<ushort> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<uint> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<long> list) => list.ToSeq().Average();

    /// <inheritdoc cref="Average(ConsList{int})"/>
    public static double Average(this ConsList<ulong> list) => list.ToSeq().Average();

    /// <summary>The average of what <paramref name="projection"/> gives for each item, in that type.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public static TResult AverageBy<T, TResult>(this ConsList<T> list, Func<T, TResult> projection)
        where TResult : INumberBase<TResult> => list.ToSeq().AverageBy(projection);

    /// <summary>The mean, with its fraction, of the whole numbers that <paramref name="projection"/> gives.</summary>
    /// <exception cref="ArgumentException">The list is empty.</exception>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, int> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, sbyte> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, byte> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, short> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, ushort> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, uint> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, long> projection) => list.ToSeq().AverageBy(projection);

    /// <inheritdoc cref="AverageBy{T}(ConsList{T}, Func{T, int})"/>
    public static double AverageBy<T>(this ConsList<T> list, Func<T, ulong> projection) => list.ToSeq().AverageBy(projection);
}
