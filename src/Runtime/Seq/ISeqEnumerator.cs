using System.Diagnostics.CodeAnalysis;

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

    /// <summary>Passes over the next item. Sources that compute an item from its index do not compute it.</summary>
    /// <param name="self">The enumerator.</param>
    /// <returns><see langword="false"/> at the end of the sequence.</returns>
    static virtual bool TrySkip(ref TSelf self) => self.TryGetNext(out _);

    /// <summary>Gives the number of items, if it is known without running a caller's code.</summary>
    /// <param name="self">An enumerator that has not been pulled.</param>
    /// <param name="count">The number of items that a full reading would give.</param>
    /// <returns>Whether the number is known.</returns>
    static virtual bool TryGetCount(ref TSelf self, out int count)
    {
        count = 0;
        return false;
    }

    /// <summary>Gives all the items, if they already lie side by side in memory.</summary>
    /// <param name="self">An enumerator that has not been pulled.</param>
    /// <param name="items">The items.</param>
    /// <returns>Whether the items are contiguous.</returns>
    static virtual bool TryGetSpan(scoped ref TSelf self, out ReadOnlySpan<T> items)
    {
        items = default;
        return false;
    }
}
