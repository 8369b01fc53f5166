namespace Functional;

/// <summary>Creates instances of <see cref="ConsList{T}"/>.</summary>
public static class ConsList
{
    /// <summary>A list of the given items. Collection expressions call this.</summary>
    public static ConsList<T> Create<T>(params ReadOnlySpan<T> items)
    {
        ConsCell<T>? first = null;
        for (int index = items.Length - 1; index >= 0; index--)
        {
            first = new ConsCell<T>(items[index], first);
        }

        return new(first, items.Length);
    }
}
