using System.Reflection;

namespace Functional.Tests;

public class ValueArgumentTests
{
    // Empty, so that a function which checks an argument only when it needs it is caught.
    private static readonly object[] Receivers = [ConsList.Empty<int>(), Option.None<int>(), Error<int, int>(0), Array2D.ZeroCreate<int>(0, 0)];

    [Fact]
    public void Every_null_function_is_refused_by_its_name()
    {
        var calls = (
            from receiver in Receivers
            from open in receiver.GetType().GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            let method = open.IsGenericMethod ? open.MakeGenericMethod([.. open.GetGenericArguments().Select(_ => typeof(int))]) : open
            let function = method.GetParameters().FirstOrDefault(parameter => parameter.ParameterType.IsAssignableTo(typeof(Delegate)))
            where function is not null
            select (receiver, method, function.Name)).ToList();

        Assert.True(calls.Count > 70);
        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(
            call.Name,
            () => call.method.Invoke(call.receiver, BindingFlags.DoNotWrapExceptions, null, new object?[call.method.GetParameters().Length], null)));
    }
}
