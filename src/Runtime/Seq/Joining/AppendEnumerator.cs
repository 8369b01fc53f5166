using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Reads one sequence, disposes it, and then reads another.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct AppendEnumerator<TFirst, TSecond, T> : ISeqEnumerator<AppendEnumerator<TFirst, TSecond, T>, T>
    where TFirst : struct, ISeqEnumerator<TFirst, T>
    where TSecond : struct, ISeqEnumerator<TSecond, T>
{
    private TFirst _first;
    private TSecond _second;
    private bool _inSecond;

    internal AppendEnumerator(TFirst first, TSecond second) => (_first, _second) = (first, second);

    static bool ISeqEnumerator<AppendEnumerator<TFirst, TSecond, T>, T>.HasParts => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        if (!_inSecond)
        {
            if (_first.TryGetNext(out item))
            {
                return true;
            }

            CloseFirst();
        }

        return _second.TryGetNext(out item);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        try
        {
            CloseFirst();
        }
        finally
        {
            _second.Dispose();
        }
    }

    static bool ISeqEnumerator<AppendEnumerator<TFirst, TSecond, T>, T>.TryGetCount(
        ref AppendEnumerator<TFirst, TSecond, T> self, out int count)
    {
        count = 0;
        return TFirst.TryGetCount(ref self._first, out int first)
            && TSecond.TryGetCount(ref self._second, out int second)
            && (count = first + second) >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool ISeqEnumerator<AppendEnumerator<TFirst, TSecond, T>, T>.Drain<TSink>(
        ref AppendEnumerator<TFirst, TSecond, T> self, ref TSink sink)
    {
        if (!self._inSecond && !TFirst.Drain(ref self._first, ref sink))
        {
            return false;
        }

        self.CloseFirst();
        return TSecond.Drain(ref self._second, ref sink);
    }

    static void ISeqEnumerator<AppendEnumerator<TFirst, TSecond, T>, T>.PushParts(
        ref AppendEnumerator<TFirst, TSecond, T> self, Stack<IEnumerable<T>> parts)
    {
        TSecond.PushParts(ref self._second, parts);
        TFirst.PushParts(ref self._first, parts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseFirst()
    {
        if (!_inSecond)
        {
            _inSecond = true;
            _first.Dispose();
        }
    }
}
