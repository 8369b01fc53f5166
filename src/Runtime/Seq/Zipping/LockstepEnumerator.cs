using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Pairs the items of two sequences. Unlike <c>Zip</c>, it leaves the second alone once the first has ended.</summary>
internal struct LockstepEnumerator<TFirst, T1, TSecond, T2>(ZipEnumerator<TFirst, T1, TSecond, T2> pairs)
    : ISeqEnumerator<LockstepEnumerator<TFirst, T1, TSecond, T2>, (T1, T2)>
    where TFirst : struct, ISeqEnumerator<TFirst, T1>
    where TSecond : struct, ISeqEnumerator<TSecond, T2>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext(out (T1, T2) item)
    {
        bool found = pairs.TryGetBoth(out var first, out var second);
        item = (first!, second!);
        return found;
    }

    public void Dispose() => pairs.Dispose();
}
