using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional.Enumerators;

/// <summary>Computes each item, and the next state, from a state.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct UnfoldEnumerator<TState, T> : ISeqEnumerator<UnfoldEnumerator<TState, T>, T>
{
    private readonly Func<TState, Option<(T, TState)>> _generator;
    private TState _state;

    internal UnfoldEnumerator(Func<TState, Option<(T, TState)>> generator, TState state) => (_generator, _state) = (generator, state);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetNext([MaybeNullWhen(false)] out T item)
    {
        bool found = _generator(_state).TryGetValue(out var step);
        (item, _state) = step;
        return found;
    }

    /// <inheritdoc/>
    public readonly void Dispose()
    {
    }
}
