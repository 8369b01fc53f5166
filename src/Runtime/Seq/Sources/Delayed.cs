using System.Collections;

namespace Functional;

/// <summary>A sequence that is made anew for each reading.</summary>
internal sealed class Delayed<T>(Func<IEnumerable<T>> generator) : IEnumerable<T>, IChain<T>
{
    public bool HasParts => true;

    public IEnumerable<T> Force() => generator();

    public void PushParts(Stack<IEnumerable<T>> parts) => parts.Push(Force());

    public IEnumerator<T> GetEnumerator() => Chain.Open(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
