using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Functional.Tests;

/// <summary>Rules that hold across the whole public surface.</summary>
public class SurfaceTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Type[] Types = typeof(Seq).Assembly.GetExportedTypes();
    private static readonly MethodInfo[] Methods = [.. Types.Where(type => !IsHidden(type)).SelectMany(type => type.GetMethods(Declared))];

    [Fact]
    public void Types_that_only_the_compiler_names_stay_out_of_completion_lists()
    {
        Type[] cases = [typeof(NoneOption), typeof(OkResult<>), typeof(ErrorResult<>)];

        Assert.Equal(
            Types.Where(type => type.Namespace != "Functional" || (type.IsValueType && type.Name.Contains("Enumerator")) || cases.Contains(type)),
            Types.Where(IsHidden));
    }

    [Fact]
    public void Extension_classes_are_named_after_their_type() => Assert.All(
        Types.Where(type => type.IsDefined(typeof(ExtensionAttribute)) && !IsHidden(type)),
        type => Assert.Matches("^(Seq|ConsList|Option|Result|Array2D|Func)", type.Name));

    // C# settles a tie in favour of the overload that needs no default, which would hand the call to LINQ without a word.
    [Fact]
    public void No_extension_needs_a_default_where_LINQ_needs_none()
    {
        var linq = typeof(Enumerable).GetMethods().Select(method => (method.Name, method.GetParameters().Length)).ToHashSet();

        Assert.DoesNotContain(Methods, method =>
            method.IsDefined(typeof(ExtensionAttribute))
            && method.GetParameters() is [.., { IsOptional: true }] parameters
            && linq.Contains((method.Name, parameters.Length - 1)));
    }

    [Fact]
    public void Seq_and_ConsList_name_and_order_their_arguments_alike()
    {
        var ofSeq = ArgumentsOf("Seq");
        var shared = ArgumentsOf("ConsList").Where(function => ofSeq.Contains(function.Key)).ToList();

        Assert.True(shared.Count > 100);
        Assert.All(shared, function => Assert.All(function, arguments => Assert.Contains(arguments, ofSeq[function.Key])));
    }

    private static ILookup<string, string> ArgumentsOf(string module) => Methods
        .Where(method => method.DeclaringType!.Name.StartsWith(module, StringComparison.Ordinal))
        .ToLookup(
            method => method.Name,
            method => string.Join(", ", method.GetParameters().Skip(method.IsDefined(typeof(ExtensionAttribute)) ? 1 : 0).Select(parameter => parameter.Name)));

    private static bool IsHidden(Type type) => type.GetCustomAttribute<EditorBrowsableAttribute>()?.State == EditorBrowsableState.Never;
}
