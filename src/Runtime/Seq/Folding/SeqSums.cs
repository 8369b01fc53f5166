using System.Numerics;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional;

/// <summary>Sums and averages. Additions are checked, and happen from first to last, starting at zero.</summary>
public static partial class SeqSums
{
    /// <summary>Adds the items.</summary>
    /// <exception cref="OverflowException">A running total does not fit the type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sum<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        if (VectorSum.Supports<T>() && source.TryGetSpan(out var items))
        {
            return VectorSum.Of(items);
        }

        var sink = new SumSink<T>();
        source.Drain(ref sink);
        return sink.Total;
    }

    /// <summary>Adds what <paramref name="projection"/> gives for each item.</summary>
    /// <exception cref="OverflowException">A running total does not fit the type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TResult SumBy<TEnumerator, T, TResult>(this Seq<TEnumerator, T> source, Func<T, TResult> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TResult : IAdditionOperators<TResult, TResult, TResult>, IAdditiveIdentity<TResult, TResult>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return source.Map(projection).Sum();
    }

    /// <summary>Divides the sum by the count, both in the items' own type.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Average<TEnumerator, T>(this Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T>
    {
        var (total, count) = SumAndCount(source);
        return total / T.CreateChecked(count);
    }

    /// <summary>The average of what <paramref name="projection"/> gives for each item, in that type.</summary>
    /// <exception cref="ArgumentException">The sequence is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TResult AverageBy<TEnumerator, T, TResult>(this Seq<TEnumerator, T> source, Func<T, TResult> projection)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where TResult : INumberBase<TResult>
    {
        ArgumentNullException.ThrowIfNull(projection);
        return source.Map(projection).Average();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Total, long Count) SumAndCount<TEnumerator, T>(Seq<TEnumerator, T> source)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T>
        where T : INumberBase<T>
    {
        var sink = new SumSink<T>();
        source.Drain(ref sink);
        return sink.Count == 0 ? throw SeqRules.Empty() : (sink.Total, sink.Count);
    }

    private struct SumSink<T>() : ISink<T>
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        public T Total = T.AdditiveIdentity;
        public long Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Accept(T item)
        {
            Total = checked(Total + item);
            Count++;
            return true;
        }
    }
}
