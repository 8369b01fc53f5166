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
    private RunningSum<double> _sum;
    private double _count;
    private double _origin;
    private double _mean;
    private double _squares;

    internal ExpandingStatisticEnumerator(TSource source, Statistic statistic) => (_source, _statistic, _sum) = (source, statistic, new());

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out double item)
    {
        if (!_source.TryGetNext(out var input))
        {
            item = 0;
            return false;
        }

        double value = double.CreateChecked(input);
        _count++;
        item = _statistic == Statistic.Mean ? _sum.Add(value) / _count : Variance(value);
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

    // Welford's update, on distances from the first value, so that values far from zero keep their precision.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Variance(double value)
    {
        if (_count == 1)
        {
            _origin = value;
        }

        double distance = value - _origin;
        double deviation = distance - _mean;
        _mean = _sum.Add(distance) / _count;
        _squares += deviation * deviation * ((_count - 1) / _count);
        return double.IsFinite(_mean) ? _squares / (_count - 1) : double.NaN;
    }
}
