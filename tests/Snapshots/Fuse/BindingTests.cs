namespace Functional.Snapshots.Fuse;

/// <summary>Code that moves into a loop keeps its overloads, its conversions and its types.</summary>
public sealed class BindingTests
{
    private const string Types = """
        sealed record Flag(bool Value)
        {
            public static implicit operator bool(Flag flag) => flag.Value;
            public static Flag operator !(Flag flag) => flag;
        }

        sealed record Amount(long Value)
        {
            public static implicit operator Amount(long value) => new(value);
            public static explicit operator Amount(int value) => new(-100);
        }
        """;

    [Theory]
    [InlineData("return xs.Zip(xs.Where(x => new Flag(x > 4)), (a, b) => a * b).ToList();", "[15, 9, 24]")]
    [InlineData("return xs.Zip(xs.Where(x => default)).Count();", "0")]
    [InlineData("return xs.Select(x => new Amount(x)).Append(Note(1)).Sum(amount => amount.Value);", "32")]
    [InlineData("foreach (var pair in xs.Select(x => (b: 1, a: 2)).Where<(int a, int b)>(_ => true)) n = pair.a; return n;", "1")]
    public void A_value_is_converted_as_it_was(string statements, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method(statements, types: Types)).Result);

    [Theory]
    [InlineData("static string Name<T>(T x) => \"right\"; static string Name(params int[] x) => \"wrong\";")]
    [InlineData("static string Name<T>(T x) => \"right\"; static string Name(in int x) => \"wrong\";")]
    [InlineData("static string Name(int x) => \"right\"; [System.Runtime.CompilerServices.OverloadResolutionPriority(1)] static string Name(int x, int y = 0, int z = 0) => \"wrong\";")]
    [InlineData("static string Name(dynamic x) => \"right\"; static string Name(int x) => \"wrong\";", "object")]
    public void A_method_group_keeps_its_overload(string overloads, string itemType = "int") =>
        Assert.Equal("right", Fused.Wholly(Fused.Method($"return xs.Select(x => ({itemType})x).Select(Name).First();", overloads)).Result);

    [Theory]
    [InlineData("[Curry(\"With\")] static string Name<T>(T a, int x) => \"right\"; static string Name<T>(int a, int x) => \"wrong\";")]
    [InlineData("[Curry(\"With\")] static string Name(dynamic a, int x) => \"right\"; static string Name(int a, int x) => \"wrong\";")]
    public void A_curried_method_keeps_its_overload(string overloads) =>
        Assert.Equal("right", Fused.Wholly(Fused.Method("return xs.Select(With(n)).First();", overloads)).Result);

    [Fact]
    public void A_tuple_whose_type_has_no_name_keeps_the_names_of_its_elements() => Assert.Equal("35", Outcome.SameWithAndWithout(
        Fused.Method("foreach (var pair in xs.Select(x => x).Select(x => (x, new { n }))) n += pair.x; return n + xs.Min(x => x);")).Result);

    [Fact]
    public void The_clauses_that_stay_as_written_stay_checked() => Assert.Equal("throws OverflowException", Outcome.SameWithAndWithout(
        Fused.Method("foreach (var y in checked(from x in xs orderby x * int.MaxValue select x + 1)) n += y; return n;")).Result);
}
