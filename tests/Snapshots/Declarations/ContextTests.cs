using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Functional.Snapshots.Declarations;

/// <summary>What surrounds a method, which <c>[Unfold]</c> and <c>[Curry]</c> treat alike.</summary>
public class ContextTests
{
    private const string Members = """
        [Unfold] public (int, int) CountStep(int n) => (n + Offset, n + 1);
        [Curry] public int Add(int a, int b) => a + b + Offset;
        """;

    [Theory]
    [InlineData("partial class C { int Offset => 10; @@ }", "new C()")]
    [InlineData("namespace @namespace.@class { partial record @struct { int Offset => 10; @@ } }", "new @namespace.@class.@struct()")]
    [InlineData("namespace A { namespace B { partial struct S { readonly int Offset => 10; @@ } } }", "new A.B.S()")]
    [InlineData("partial record struct S(int Offset) { @@ }", "new S(10)")]
    [InlineData("readonly partial struct S(int Offset) { @@ }", "new S(10)")]
    [InlineData("partial interface I { int Offset => 10; @@ } class C : I;", "((I)new C())")]
    [InlineData("partial class O<T> where T : class { public partial class C<U> where U : T, new() { int Offset => 10; @@ } }", "new O<object>.C<object>()")]
    [InlineData("partial class R<T> { int Offset => 10; @@ } partial class R<T, U> { int Offset => 0; @@ } partial class r<T> { int Offset => 0; @@ }", "new R<int>()")]
    [InlineData("namespace N { class System; class Functional; class Seq; class Func; partial class C { int Offset => 10; @@ } }", "new N.C()")]
    [InlineData("abstract partial class B { [Unfold] public abstract (int, int) CountStep(int n); [Curry] public abstract int Add(int a, int b); } class C : B { public override (int, int) CountStep(int n) => (n + 10, n + 1); public override int Add(int a, int b) => a + b + 10; }", "new C()")]
    public void Any_container_works(string types, string receiver)
    {
        var source = types.Replace("@@", Members, StringComparison.Ordinal) + $$"""
            static class Probe { static object Run() => ({{receiver}}.Count(1).Take(2).ToArray(), {{receiver}}.Add(1)(2)); }
            """;
        Assert.Equal("([11, 12], 13)", new Build("#pragma warning disable CS8981\n" + source).Run().AssertClean().Execute().Result);
    }

    [Theory]
    [InlineData("public")]
    [InlineData("internal")]
    [InlineData("protected")]
    [InlineData("protected internal")]
    [InlineData("private protected")]
    [InlineData("private")]
    public void Generated_methods_have_the_accessibility_of_their_source(string accessibility)
    {
        var result = new Build($$"""public partial class C { const int Offset = 0; {{Members.Replace("public", accessibility, StringComparison.Ordinal)}} }""").Run().AssertClean();
        var methods = result.Compilation.GetTypeByMetadataName("C")!.GetMembers().Where(member => member.Name is "Count" or "CountStep" or "Add").ToList();
        Assert.Equal(4, methods.Count);
        Assert.Single(methods.Select(method => method.DeclaredAccessibility).Distinct());
    }

    [Theory]
    [InlineData("[Obsolete(\"Use <b> & \\\"c\\\"\")]", "CS0618")]
    [InlineData("[Obsolete(\"Gone\", true)]", "CS0619")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"NEW001\")]", "NEW001")]
    public void A_limit_on_callers_shows_at_the_call_and_not_in_generated_code(string attribute, string id)
    {
        var result = new Build($$"""
            static partial class C
            {
                {{attribute}} [Unfold] static (int, int) CountStep(int n) => (n, n);
                {{attribute}} [Curry] static int Add(int a, int b) => a;
                static object Use() => (Count(0), Add(1));
            }
            """).Run();

        Assert.Equal([(id, "Program.cs"), (id, "Program.cs")], result.CompilerProblems.Select(problem => (problem.Id, problem.Location.SourceTree!.FilePath)));
    }

    [Theory]
    [InlineData("#nullable disable\nstatic partial class C { [Curry] public static int F(string a, string b) => 0; }\n#nullable enable\nclass D { int M() => C.F(null)(null); }")]
    [InlineData("static partial class C { [Curry] static int F([System.Diagnostics.CodeAnalysis.AllowNull] string a, string? b) => 0; static int M() => F(null)(null); }")]
    [InlineData("using Pair = (int A, int B); namespace N { using L = System.Collections.Generic.List<Pair>; partial class C { [Unfold] static (L, Pair) F(Pair p) => ([p], p); } }")]
    [InlineData("#pragma warning disable CS0693\npartial class C<T> { [Curry] static T F<T>(T a, T b) => a; [Unfold] (T, T) G<T>(T a) => (a, a); }")]
    [InlineData("partial class C { private record Hidden; [Unfold] (Hidden, Hidden) F(Hidden h) => (h, h); [Curry] int G(Hidden a, Hidden b) => 0; }")]
    [InlineData("unsafe partial class C { [Unfold] static (int, int) F(int* items, int at) => (items[at], at + 1); }")]
    [InlineData("[Obsolete(\"\", true)] class Old; partial class C { [Obsolete] [Unfold] static (Old, Old) F(Old o) => (o, o); }")]
    [InlineData("partial struct S { [Curry] int F(int self, int self2) => self; [Unfold] (int, int) G(int self, int _self) => (self, _self); }")]
    [InlineData("partial interface I { [Curry] private int F(int a, int b) => a; [Unfold] private (int, int) G(int a) => (a, a); }")]
    [InlineData("partial interface I { [Curry] protected int F(int a, int b); [Unfold] protected (int, int) G(int a); [Curry] static int H(int a, int b) => a; }")]
    [InlineData("partial interface I<in T, out R> { [Curry] R F(T a, T b); }")]
    [InlineData("abstract class B<U> { protected abstract T? F<T>(T? a, T b) where T : U; } sealed partial class C : B<IDisposable> { [Curry] protected override T? F<T>(T? a, T b) where T : default => a; }")]
    [InlineData("partial class C { [Unfold] static (int, int) FStep(int a) => (a, a); [Curry] static int G(Seq<FEnumerator, int> items, Seq<C.FEnumerator, int> more) => 0; }")]
    [InlineData("partial class C { [Curry] partial void F(int a, int b); [Curry, System.Diagnostics.Conditional(\"X\")] static void G(int a, int b) { } }")]
    [InlineData("partial class C { [Unfold] static (int, int) F([System.Runtime.InteropServices.Optional, System.Runtime.CompilerServices.DateTimeConstant(5)] DateTime at, int n = 0) => (n, n); }")]
    [InlineData("partial class C { static (int, int) _pair = (1, 2); [Unfold] static ref readonly (int, int) F(ref readonly int n) => ref _pair; }")]
    [InlineData("partial class C { [Curry] static Span<int> F(int[] a, scoped Span<int> b) => a; [Curry] static dynamic G(dynamic[] a, (dynamic X, int) b) => a; }")]
    [InlineData("partial class C { [Unfold] static (int, int) F(in dynamic fixedPart, int n) => (n, n); }")]
    public void Compiles_without_a_warning(string source) => Assert.NotEmpty(new Build(source).Run().AssertClean().Generated);

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void Defaults_keep_their_values_under_any_culture(string culture)
    {
        var build = new Build("""
            static partial class Probe
            {
                [Unfold]
                static (object, int) IStep(double a = -0.5, float b = float.NaN, decimal c = 1.50m, DayOfWeek? d = DayOfWeek.Friday, AttributeTargets e = (AttributeTargets)(-3),
                    string f = "\"\n\u2028*/\\", char g = '\'', CancellationToken h = default, nint i = -1, long j = long.MinValue, int n = 0) => ((a, b, c, d, e, f, g, h, i, j), n);

                static object Run() => I().Head().Equals(IStep().Item1);
            }
            """);
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal("True", build.Run().AssertClean().Execute().Result);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Each_generated_member_has_well_formed_documentation()
    {
        var build = new Build("""
            /// <summary>A type.</summary>
            public static partial class C
            {
                /// <summary>A &lt;step&gt;.</summary>
                [Unfold] public static (T, T) CountStep<T>(List<T>[,] @in, T @out) => (@out, @out);

                extension<T>(List<T> list)
                {
                    /// <summary>A sum.</summary>
                    [Curry] public int Sum2(int @class, int größe) => 0;
                }
            }
            """);
        var result = (build with { ParseOptions = build.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose) }).Run().AssertClean();

        var generated = result.Compilation.GetSymbolsWithName(name => name is "Count" or "CountEnumerator" or "Sum2")
            .Where(symbol => !symbol.IsImplicitlyDeclared && symbol.Locations[0].SourceTree!.FilePath != "Program.cs").ToList();
        Assert.Equal(3, generated.Count);
        Assert.All(generated, symbol =>
        {
            var reference = XElement.Parse(symbol.GetDocumentationCommentXml()!).Element("summary")!.Element("see")!.Attribute("cref")!.Value;
            Assert.StartsWith("M:C.", reference, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_signature_may_name_the_type_of_another_generator()
    {
        var build = new Build("""
            using Made;

            namespace App;

            static partial class Probe
            {
                [Unfold] static (int, Token) FStep(Token token) => (token.N, new(token.N + 1));
                [Curry] static int Add(Token a, Token b) => a.N + b.N;
                static object Run() => (F(new(1)).Take(2).ToArray(), Add(new(1))(new(2)));
            }
            """);
        Assert.Equal("([1, 2], 3)", (build with { OtherGenerators = [new TokenGenerator()] }).Run().AssertClean().Execute().Result);
    }

    [Fact]
    public void A_friend_assembly_uses_the_generated_members_beside_its_own()
    {
        var library = new Build($$"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            partial class Library { const int Offset = 10; {{Members}} }
            """) with
        { AssemblyName = "Library" };
        var app = new Build($$"""partial class C { int Offset => new Library().Count(1).Head() + new Library().Add(1)(2); {{Members}} }""");

        var result = (app with { References = app.References.Add(MetadataReference.CreateFromImage(library.Run().AssertClean().Image)) }).Run();

        Assert.Equal(2, result.AssertClean().Generated.Length);
    }

    private sealed class TokenGenerator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => output.AddSource("Token", "namespace Made; record Token(int N);"));
    }
}
