using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>A sum that also adds up what each addition rounded away (Knuth's two-sum).</summary>
internal struct CompensatedSum
{
    private double _total;
    private double _error;

    /// <summary>Adds an item, and returns the sum so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Add(double item)
    {
        double before = _total;
        _total = before + item;
        double added = _total - before;
        double lost = before - (_total - added) + (item - added);

        // Next to the greatest double, the steps above can overflow although the total does not.
        if (double.IsFinite(lost))
        {
            _error += lost;
        }

        return _total + _error;
    }
}
