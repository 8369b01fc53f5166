using System.Reflection;

namespace Functional.Tests;

public class ValueArgumentTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    // Empty, so that a function which checks an argument only when it needs it is caught.
    private static readonly object[] Samples = [ConsList.Empty<int>(), Option.None<int>(), Error<int, int>(0), Array2D.ZeroCreate<int>(0, 0)];

    private static readonly Type[] Types =
    [
        .. Samples.Select(sample => sample.GetType()),
        typeof(ConsList), typeof(ConsListGroups), typeof(ConsListSums), typeof(Array2D), typeof(OptionChains), typeof(ResultChains), typeof(Funcs),
    ];

    [Fact]
    public void Every_null_function_is_refused_by_its_name()
    {
        var calls = (
            from open in Types.SelectMany(type => type.GetMethods(Declared))
            let method = open.IsGenericMethod ? open.MakeGenericMethod([.. open.GetGenericArguments().Select(_ => typeof(int))]) : open
            let functions = method.GetParameters().Where(parameter => parameter.ParameterType.IsAssignableTo(typeof(Delegate))).Select(parameter => parameter.Name)
            where functions.Any()
            select (method, functions)).ToList();

        Assert.True(calls.Count > 100);
        Assert.All(calls, call => Assert.Contains(Assert.Throws<ArgumentNullException>(() => Invoke(call.method)).ParamName, call.functions));
    }

    private static void Invoke(MethodInfo method) => method.Invoke(
        Sample(method.DeclaringType), BindingFlags.DoNotWrapExceptions, null, [.. method.GetParameters().Select(parameter => Sample(parameter.ParameterType))], null);

    private static object? Sample(Type? type) => Samples.FirstOrDefault(sample => sample.GetType() == type);
}
