namespace Functional;

/// <summary>Reads nested <c>Append</c>s and <c>Delay</c>s in linear time and constant stack, by keeping the waiting parts on the heap.</summary>
internal static class Chain
{
    public static IEnumerator<T> Open<T>(IEnumerable<T> source) =>
        source is IChain<T> { HasParts: true } ? Flatten(source) : source.GetEnumerator();

    private static IEnumerator<T> Flatten<T>(IEnumerable<T> source)
    {
        var parts = new Stack<IEnumerable<T>>();
        parts.Push(source);
        while (parts.TryPop(out var part))
        {
            if (part is IChain<T> { HasParts: true } chain)
            {
                chain.PushParts(parts);
                continue;
            }

            foreach (var item in part)
            {
                yield return item;
            }
        }
    }
}
