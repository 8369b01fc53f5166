namespace Functional.Generators.Twins;

/// <summary>
/// Keeps one method from costing the others their output, which the compiler would drop if the generator threw.
/// The analyzers report a method whose calls were not redirected.
/// </summary>
internal static class Isolation
{
    public static T? Try<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return null;
        }
    }
}
