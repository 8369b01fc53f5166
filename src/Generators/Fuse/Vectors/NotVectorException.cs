namespace Functional.Generators.Fuse.Vectors;

/// <summary>Ends the attempt at a vector loop, which leaves the scalar loop to do all the work.</summary>
internal sealed class NotVectorException : Exception
{
    public static T Unless<T>(T? value)
        where T : class => value ?? throw new NotVectorException();

    public static void Unless(bool condition)
    {
        if (!condition)
        {
            throw new NotVectorException();
        }
    }
}
