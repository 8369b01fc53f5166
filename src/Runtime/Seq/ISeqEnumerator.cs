using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>The state of one reading of a <see cref="Seq{TEnumerator, T}"/>.</summary>
/// <remarks>
/// A new enumerator is only a description: it owns nothing, so it can be copied freely, and each reading works on its
/// own copy. It opens its source at the first pull. After a pull returns <see langword="false"/> the reader does not
/// pull again, and it disposes the enumerator once, whether or not it pulled.
/// The shortcuts are static so that their defaults do not box the struct.
/// </remarks>
/// <typeparam name="TSelf">The struct that implements the interface.</typeparam>
/// <typeparam name="T">The type of the items.</typeparam>
public interface ISeqEnumerator<TSelf, T> : IDisposable
    where TSelf : struct, ISeqEnumerator<TSelf, T>
{
    /// <summary>Pulls the next item.</summary>
    /// <param name="item">The item, if there is one.</param>
    /// <returns><see langword="false"/> at the end of the sequence.</returns>
    bool TryGetNext([MaybeNullWhen(false)] out T item);

    /// <summary>Passes over items without producing them, if the source finds its items by index. No stage forwards this.</summary>
    /// <param name="self">The enumerator.</param>
    /// <param name="count">The number of items to pass over, which is not negative.</param>
    /// <param name="skipped">The number passed over, which is less than <paramref name="count"/> only at the end.</param>
    /// <returns><see langword="false"/> if nothing was done, and the items have to be pulled.</returns>
    static virtual bool TrySkip(ref TSelf self, int count, out int skipped)
    {
        skipped = 0;
        return false;
    }

    /// <summary>Gives the number of items, if it is known without running a caller's code.</summary>
    /// <remarks>It only sizes results: the items are still pulled, and a lambda may change a list that has not been opened yet.</remarks>
    /// <param name="self">An enumerator that has not been pulled.</param>
    /// <param name="count">The number of items that a full reading would give.</param>
    /// <returns>Whether the number is known.</returns>
    static virtual bool TryGetCount(ref TSelf self, out int count)
    {
        count = 0;
        return false;
    }

    /// <summary>Gives all the items, if they already lie side by side in memory.</summary>
    /// <remarks>The span stands in for a reading only while no caller's code runs, since it would not notice a change to a list.</remarks>
    /// <param name="self">An enumerator that has not been pulled.</param>
    /// <param name="items">The items.</param>
    /// <returns>Whether the items are contiguous.</returns>
    static virtual bool TryGetSpan(scoped ref TSelf self, out ReadOnlySpan<T> items)
    {
        items = default;
        return false;
    }

    /// <summary>Writes all the items at once, if that is quicker than draining, the count is exact and there is nothing to dispose.</summary>
    /// <param name="self">An enumerator that has not been pulled.</param>
    /// <param name="destination">As long as <see cref="TryGetCount"/> said.</param>
    internal static virtual bool TryFill(ref TSelf self, Span<T> destination) => false;

    /// <summary>
    /// Pushes the remaining items into a sink, with exactly the effects of pulling them. A source's own loop keeps its
    /// position in a register, and nested loops stay nested. Afterwards the enumerator can only be disposed.
    /// </summary>
    /// <returns><see langword="true"/> if the sequence ended, <see langword="false"/> if the sink stopped it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static virtual bool Drain<TSink>(ref TSelf self, ref TSink sink)
        where TSink : struct, ISink<T>, allows ref struct
    {
        if (!TSelf.IsDirect)
        {
            return Reading<TSelf, T>.Pull(ref self, ref sink);
        }

        var copy = self;
        return Reading<TSelf, T>.Pull(ref copy, ref sink);
    }

    /// <summary>Reads an unpulled enumerator and counts its items, if that is quicker than draining.</summary>
    internal static virtual bool TryReadLength(ref TSelf self, out int length)
    {
        length = 0;
        return false;
    }

    /// <summary>Whether pulling takes no resource and runs no caller's code. Then a loop can pull a local copy, and the count is exact.</summary>
    internal static virtual bool IsDirect => false;

    /// <summary>Does what the first pull of a direct source would do first, so that the JIT can drop that test from a loop.</summary>
    internal static virtual void Open(ref TSelf self)
    {
    }

    /// <summary>Whether <see cref="PushParts"/> takes this enumerator apart.</summary>
    internal static virtual bool HasParts => false;

    /// <summary>Pushes the sequences that an unpulled enumerator would read one after another, the first on top.</summary>
    internal static virtual void PushParts(ref TSelf self, Stack<IEnumerable<T>> parts) => parts.Push(new Seq<TSelf, T>(self));
}
