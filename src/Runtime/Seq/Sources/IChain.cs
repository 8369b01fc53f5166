namespace Functional;

/// <summary>A sequence that may only be other sequences, one after another.</summary>
internal interface IChain<T>
{
    bool HasParts { get; }

    /// <summary>Pushes the parts, the first on top. Called when the first item is wanted, so it may run a caller's code.</summary>
    void PushParts(Stack<IEnumerable<T>> parts);
}
