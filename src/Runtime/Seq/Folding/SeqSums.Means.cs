using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional;

// The mean of a primitive integer type is a double. In the type itself it would lose its fraction, and soon overflow.
public static partial class SeqSums
{
    /// <summary>The mean of whole numbers, with its fraction: their sum in 64 bits, divided as a <see cref="double"/>.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, int> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, int> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, sbyte> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, sbyte> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, byte> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, byte> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, short> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, short> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, ushort> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, ushort> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, uint> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, uint> => Mean(source.Map(static item => (long)item));

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, long> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, long> => Mean(source);

    /// <inheritdoc cref="Average{TEnumerator}(Seq{TEnumerator, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Average<TEnumerator>(this Seq<TEnumerator, ulong> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, ulong> => Mean(source);

    /// <summary>The mean, with its fraction, of the whole numbers that <paramref name="projection"/> gives.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, int> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, sbyte> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, byte> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, short> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, ushort> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, uint> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, long> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    /// <inheritdoc cref="AverageBy{TEnumerator, T}(Seq{TEnumerator, T}, Func{T, int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AverageBy<TEnumerator, T>(this Seq<TEnumerator, T> source, Func<T, ulong> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T> => source.Map(NotNull(projection)).Average();

    private static Func<T, TResult> NotNull<T, TResult>(Func<T, TResult> projection) => projection ?? throw new ArgumentNullException(nameof(projection));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Mean<TEnumerator, T>(Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T>
    {
        var (total, count) = SumAndCount(source);
        return double.CreateTruncating(total) / count;
    }
}
