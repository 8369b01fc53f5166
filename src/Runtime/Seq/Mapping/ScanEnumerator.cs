using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Gives each state of a fold. The first comes before the source is opened.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ScanEnumerator<TSource, T, TState> : ISeqEnumerator<ScanEnumerator<TSource, T, TState>, TState>
    where TSource : struct, ISeqEnumerator<TSource, T>
{
    private readonly Func<TState, T, TState> _folder;
    private TSource _source;
    private TState _state;
    private bool _started;

    internal ScanEnumerator(TSource source, Func<TState, T, TState> folder, TState state) => (_source, _folder, _state) = (source, folder, state);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out TState item)
    {
        if (_started)
        {
            if (!_source.TryGetNext(out var input))
            {
                item = default;
                return false;
            }

            _state = _folder(_state, input);
        }

        _started = true;
        item = _state;
        return true;
    }

    /// <inheritdoc/>
    public void Dispose() => _source.Dispose();

    static bool ISeqEnumerator<ScanEnumerator<TSource, T, TState>, TState>.TryGetCount(
        ref ScanEnumerator<TSource, T, TState> self, out int count) =>
        TSource.TryGetCount(ref self._source, out count) && count++ < int.MaxValue;
}
