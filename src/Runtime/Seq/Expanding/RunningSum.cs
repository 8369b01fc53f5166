using System.Numerics;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>A checked sum that, for binary floating point, also adds up what each addition rounded away (Knuth's two-sum).</summary>
internal struct RunningSum<T>()
    where T : INumberBase<T>
{
    private T _total = T.Zero;
    private T _error = T.Zero;

    /// <summary>Adds an item, and returns the sum so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Add(T item)
    {
        T before = _total;
        _total = checked(before + item);
        bool rounds = typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half);
        if (!rounds || !T.IsFinite(_total))
        {
            return _total;
        }

        T added = _total - before;
        _error += before - (_total - added) + (item - added);
        return _total + _error;
    }
}
