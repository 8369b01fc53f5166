using Functional.CodeFixes;

namespace Functional.Snapshots.CodeFixes;

public class PlacementFixTests
{
    private const string Method = "[TailRec] static int F(int n) => n == 0 ? 0 : F(n - 1);";

    [Fact]
    public async Task Every_type_around_the_methods_becomes_partial()
    {
        var result = await Fixing.Apply(new MakePartialFix(), new Build(Source("")), all: true);

        Assert.Equal(Source("partial "), result!.Sources[0]);
        result.Run().AssertClean();

        static string Source(string partial) => $$"""
            // Outer
            {{partial}}class A
            {
                [Serializable]
                public readonly {{partial}}record struct B { {{Method}} }
                {{Method}}
            }
            static {{partial}}class C { {{Method}} }
            """;
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Nested_types_become_internal_in_whichever_file_declares_them(bool all)
    {
        var build = new Build(
            """
            partial class C<T>
            {
                [TailRec] static int F(Node a, Kind k, Shared s) => F(a, k, s);
                [TailRec] static int G(Node a) => G(a);
            }
            """,
            Types("private sealed", "", "protected"));

        var result = await Fixing.Apply(new MakeInternalFix(), build, all);

        Assert.Equal(Types("internal sealed", "internal ", "protected internal"), result!.Sources[1]);
        result.Run().AssertClean();

        static string Types(string node, string kind, string shared) => $$"""
            partial class C<T>
            {
                /// <summary>A node.</summary>
                {{node}} class Node;
                {{kind}}enum Kind { One }
                {{shared}} struct Shared;
            }
            """;
    }

    [Fact]
    public async Task The_types_that_a_nested_type_shows_become_internal_with_it()
    {
        var result = await Fixing.Apply(new MakeInternalFix(), new Build(Source("private")));

        Assert.Equal(Source("internal"), result!.Sources[0]);
        result.Run().AssertClean();

        static string Source(string access) => $$"""
            partial class C<T>
            {
                {{access}} enum Kind { One }
                {{access}} abstract record Base;
                private interface IHidden;
                {{access}} sealed record Node(Kind[] Kinds, Node? Next) : Base, IHidden { private IHidden Self => this; }
                [TailRec] static Node Last(Node node) => node.Next is null ? node : Last(node.Next);
            }
            """;
    }
}
