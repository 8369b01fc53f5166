using System.Numerics;
using System.Runtime.CompilerServices;
using Functional.CompilerServices;

namespace Functional;

/// <summary>What differs between a search for the least item and one for the greatest.</summary>
internal interface IDirection
{
    static abstract bool Replaces<T>(T candidate, T current);

    static abstract Vector<T> Best<T>(Vector<T> left, Vector<T> right);
}

internal readonly struct Least : IDirection
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Replaces<T>(T candidate, T current) => SeqRules.ReplacesMin(candidate, current);

    public static Vector<T> Best<T>(Vector<T> left, Vector<T> right) => Vector.Min(left, right);
}

internal readonly struct Greatest : IDirection
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Replaces<T>(T candidate, T current) => SeqRules.ReplacesMax(candidate, current);

    public static Vector<T> Best<T>(Vector<T> left, Vector<T> right) => Vector.Max(left, right);
}
