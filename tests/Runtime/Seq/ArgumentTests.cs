using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Reflection;
using Functional.Enumerators;

namespace Functional.Tests.Sequences;

public class ArgumentTests
{
    private static readonly Seq<RangeEnumerator, int> Numbers = Seq.Range(1, 3);

    [Fact]
    public void Every_function_rejects_null_at_the_call_and_names_the_argument()
    {
        var methods = typeof(Seq).Assembly.GetExportedTypes()
            .Where(type => type.Namespace == "Functional" && type.Name.StartsWith("Seq", StringComparison.Ordinal))
            .Select(type => type == typeof(Seq<,>) ? Numbers.GetType() : type)
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .Where(method => method.GetParameters().Any(IsRequiredReference))
            .Select(OnIntegers)
            .ToList();

        Assert.True(methods.Count > 100);
        foreach (var method in methods)
        {
            var parameters = method.GetParameters();
            foreach (var missing in parameters.Where(IsRequiredReference))
            {
                object?[] arguments = [.. parameters.Select(parameter => parameter == missing ? null : Sample(parameter.ParameterType))];
                var error = Record.Exception(() => method.Invoke(Numbers, arguments))?.InnerException as ArgumentNullException;
                Assert.True(error?.ParamName == missing.Name, $"{method} reported a null '{missing.Name}' as '{error?.ParamName}'.");
            }
        }
    }

    [Fact]
    public void A_bad_number_is_reported_at_the_call_with_its_name_and_value()
    {
        AssertRejects("count", () => Numbers.Take(-7));
        AssertRejects("count", () => Seq.Initialize(-7, x => x));
        AssertRejects("count", () => Seq.Replicate(-7, 0));
        AssertRejects("count", () => Numbers.SplitInto(-7));
        AssertRejects("count", () => Numbers.RandomSample(-7));
        AssertRejects("index", () => Numbers.Item(-7));
        AssertRejects("index", () => Numbers.RemoveAt(-7));
        AssertRejects("windowSize", () => Numbers.Windowed(-7));
        AssertRejects("chunkSize", () => Numbers.ChunkBySize(-7));
        AssertRejects("minSize", () => Numbers.Expanding(-7, window => window.Length));

        static void AssertRejects(string name, Func<object> call)
        {
            var error = Assert.ThrowsAny<ArgumentException>(call);
            Assert.Equal(name, error.ParamName);
            Assert.Contains("-7", error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_short_input_points_to_the_lenient_function()
    {
        Assert.Equal(
            "Take(5) ran out of items after 3. Use Truncate to accept a shorter sequence.",
            Assert.Throws<InvalidOperationException>(() => Numbers.Take(5).Sum()).Message);
        Assert.Equal(
            "Skip(5) ran out of items after 3. Use Drop to accept a shorter sequence.",
            Assert.Throws<InvalidOperationException>(() => Numbers.Skip(5).Sum()).Message);
    }

    [Fact]
    public void A_default_immutable_array_counts_as_null() =>
        Assert.Throws<ArgumentNullException>("source", () => default(ImmutableArray<int>).ToSeq());

    private static bool IsRequiredReference(ParameterInfo parameter) =>
        parameter.ParameterType is { IsValueType: false, IsGenericParameter: false } && parameter.Name != "comparer"
        || parameter.ParameterType.IsSubclassOf(typeof(Delegate));

    // Type parameters with a struct constraint are enumerators.
    private static MethodInfo OnIntegers(MethodInfo method) => !method.IsGenericMethodDefinition
        ? method
        : method.MakeGenericMethod([.. method.GetGenericArguments().Select(type => type.IsValueType ? typeof(RangeEnumerator) : typeof(int))]);

    private static object? Sample(Type type)
    {
        if (type.IsSubclassOf(typeof(Delegate)))
        {
            var invoke = type.GetMethod("Invoke")!;
            var parameters = invoke.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType));
            return Expression.Lambda(type, Expression.Default(invoke.ReturnType), parameters).Compile(preferInterpretation: true);
        }

        return type.IsAssignableFrom(typeof(int[])) ? Array.Empty<int>() : type.IsInterface ? null : Activator.CreateInstance(type);
    }
}
