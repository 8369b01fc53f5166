namespace Functional;

/// <summary>The untyped <see cref="IComparable"/>, through which tuples order their parts.</summary>
internal static class Boxed
{
    public static int Compare<T>(T value, object? obj)
        where T : struct, IComparable<T> => obj switch
        {
            null => 1,
            T other => value.CompareTo(other),
            _ => throw new ArgumentException($"A {typeof(T)} cannot be compared with a {obj.GetType()}.", nameof(obj)),
        };
}
