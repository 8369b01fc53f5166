namespace Functional.Tests;

/// <summary>Native AOT takes a type that returns a deeper instance of itself for endless recursion, and stops compiling it.</summary>
public class GenericNestingTests
{
    [Theory]
    [InlineData(typeof(ConsList<>))]
    [InlineData(typeof(Option<>))]
    [InlineData(typeof(Result<,>))]
    [InlineData(typeof(Array2D<>))]
    public void No_method_nests_its_types_parameter_in_the_type(Type type) => Assert.DoesNotContain(
        type.GetMethods(),
        method => PartsOf(method.ReturnType)
            .Where(part => part.IsGenericType && part.GetGenericTypeDefinition() == type)
            .SelectMany(part => part.GetGenericArguments())
            .Any(argument => !argument.IsGenericParameter && PartsOf(argument).Any(part => part.IsGenericTypeParameter)));

    private static IEnumerable<Type> PartsOf(Type type) =>
        (type.GetElementType() is { } element ? [element] : type.GetGenericArguments()).SelectMany(PartsOf).Prepend(type);
}
