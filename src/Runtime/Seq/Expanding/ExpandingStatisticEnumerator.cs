using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Gives the mean, variance or standard deviation of each prefix.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ExpandingStatisticEnumerator<TSource, T> : ISeqEnumerator<ExpandingStatisticEnumerator<TSource, T>, double>
    where TSource : struct, ISeqEnumerator<TSource, T>
    where T : INumberBase<T>
{
    private readonly Statistic _statistic;
    private TSource _source;
    private CompensatedSum _sum;
    private double _count;
    private T? _origin;
    private double _mean;
    private double _squares;

    internal ExpandingStatisticEnumerator(TSource source, Statistic statistic) => (_source, _statistic) = (source, statistic);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out double item)
    {
        if (!_source.TryGetNext(out var input))
        {
            item = 0;
            return false;
        }

        _count++;
        item = _statistic == Statistic.Mean ? _sum.Add(double.CreateChecked(input)) / _count : Variance(input);
        if (_statistic == Statistic.StdDev)
        {
            item = Math.Sqrt(item);
        }

        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ExpandingStatisticEnumerator<TSource, T>, double>.TryGetCount(
        ref ExpandingStatisticEnumerator<TSource, T> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count);

    // A long or a decimal has digits that a double lacks, so it is subtracted first, in an order that cannot overflow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance(T value, T origin)
    {
        bool fitsDouble = typeof(T) == typeof(double) || Unsafe.SizeOf<T>() <= sizeof(int);
        return fitsDouble || T.IsNegative(value) != T.IsNegative(origin) ? double.CreateChecked(value) - double.CreateChecked(origin)
            : T.MaxMagnitude(value, origin) == value ? double.CreateChecked(value - origin)
            : -double.CreateChecked(origin - value);
    }

    // Welford's update, on distances from the first value, so that values far from zero keep their precision.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Variance(T value)
    {
        if (_count == 1)
        {
            _origin = value;
        }

        double distance = Distance(value, _origin!);
        double deviation = distance - _mean;
        _mean = _sum.Add(distance) / _count;
        _squares += deviation * deviation * ((_count - 1) / _count);
        return double.IsFinite(_mean) ? _squares / (_count - 1) : double.NaN;
    }
}
