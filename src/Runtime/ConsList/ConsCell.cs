namespace Functional;

/// <summary>One link of a <see cref="ConsList{T}"/>.</summary>
/// <remarks>
/// A list ends where its length says, not at a null link. A builder sets a null link once and never changes it, so
/// nothing that a list can see ever changes.
/// </remarks>
internal sealed class ConsCell<T>
{
    public readonly T Item;
    public ConsCell<T>? Next;

    public ConsCell(T item) => Item = item;

    public ConsCell(T item, ConsCell<T>? next)
    {
        Item = item;
        Next = next;
    }

    /// <summary>Links a new cell after one that nobody else has seen. The commonest functions use it to save a builder's checks.</summary>
    public ConsCell<T> Append(T item) => Next = new ConsCell<T>(item);
}
