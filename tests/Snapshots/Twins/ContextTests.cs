using System.Globalization;
using System.Text;
using Functional.Snapshots.TailRec;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Snapshots.Twins;

/// <summary>A twin means what its method means, wherever that stands and however its file is written.</summary>
public class ContextTests
{
    private const string Down = "(int n) => n == 0 ? 1 : F(n - 1);";

    [Fact]
    public void Namespaces_containers_and_names() => Deep.Converts("""
        static object Run() => (@class.@event.Outer<string>.Inner<int>.F(N), new R(2).F(N), new S(3).F(N), new @int().@for(N, 1), R<int>.F(N), R<int, int>.F(N),
            R.f(N), R.F(N, 0), R.F((long)N), App.Deep.Host.Run(N), ((IOut<string>)new R(1)).Größe(N));
        """, $$"""
        namespace @class { namespace @event { partial struct Outer<T> where T : class, IComparable<T> { internal partial class Inner<U> where U : unmanaged { [TailRec] public static int F{{Down}} } } } }
        partial record R(int X) : IOut<string>
        {
            [TailRec] public int F{{Down}}
            [TailRec] public static int f(int n) => n == 0 ? 2 : f(n - 1);
            [TailRec] public static int F(long n) => n == 0 ? 3 : F(n - 1);
            [TailRec] public static int F(int n, int receiver) => n == 0 ? receiver : F(n - 1, receiver + 1);
        }
        readonly partial record struct S(int X) { [TailRec] public int F{{Down}} }
        partial class R<T> { [TailRec] public static int F{{Down}} }
        partial class R<T, U> { [TailRec] public static int F{{Down}} }
        partial interface IOut<out T> { [TailRec] sealed int Größe(int ñ) => ñ == 0 ? 4 : Größe(ñ - 1); }
        #pragma warning disable CS8981
        partial class @int { [TailRec] public int @for(int @this, int next) => @this == 0 ? next : new @int().@for(@this - 1, next + 1); }
        namespace App.Deep
        {
            static partial class Host
            {
                private sealed partial class Hidden { [TailRec] public int F{{Down}} }
                [TailRec] private static Hidden Keep(Hidden h, int n) => n == 0 ? h : Keep(h, n - 1);
                public static int Run(int n) => Keep(new Hidden(), n).F(n);
            }
        }
        """);

    [Fact]
    public void Usings_directives_and_obsolete_members() => Deep.Converts(new Build("""
        #define ON
        #nullable disable
        global using Total = long;
        using static System.Math;
        using Recursive = Functional.TailRecAttribute;
        namespace App
        {
            using Pair = (int Left, int Right);
            using System.Text;

            static unsafe partial class Probe
            {
                [Obsolete("old")] static int Old => 1;
                [Obsolete("gone", error: true)] static int Gone => 2;

                [TailRec]
                static Total F(int n, Total s, string text = null)
                {
                    #region Work
                    Pair pair = (Abs(-n), sizeof(int*));
        #pragma warning disable CS0618, CS0219
                    int unused = 0, step = Old
        #if ON
                        + pair.Right;
        #else
                        + broken;
        #endif
        #pragma warning restore CS0618, CS0219
                    #endregion
                    return n == 0 ? s + new StringBuilder(text).Length : F(n - 1, // the rest
                        s + step);
                }

                [Obsolete("too")]
                [TailRec] static int G(int n) { Func<int> f = () => n; return n == 0 ? Gone : G(f() - 1); }

                [Obsolete("too")] static object Run() => (F(200_000, 0), G(200_000), typeof(Recursive).Name);
            }
        }
        """));

    [Theory]
    [InlineData("\n", "en-US")]
    [InlineData("\r\n", "tr-TR")]
    [InlineData("\r", "de-DE")]
    public void Line_ends_cultures_and_strings_that_span_lines(string newLine, string culture)
    {
        var source = """"
            static partial class Probe
            {
            	[TailRec] static string F(int i, double rate = 0.5)
            	{
            		if (i > 0) return F(i - 1);
            		return @"a
              b" + """
            			c
            			  d
            			""" + $$"""
            			{{rate * 2}} {e}
            			 {{(i > 0 ? 1
            			   : 2)}}
            			""" + $"{i,3:D2}\"";
            	}
            	static object Run() => F(200_000, 1);
            }
            """";
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Deep.Converts(new Build(source.ReplaceLineEndings(newLine)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("utf-16", @"C:\my dir\new\Ünï.cs")]
    [InlineData("utf-8", "/my dir/a \"b\".cs")]
    public void Encodings_and_paths(string encodingName, string path)
    {
        var (build, encoding) = (new Build(""), Encoding.GetEncoding(encodingName));
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes($"static partial class Probe {{ [TailRec] static int F{Down} static object Run() => F(200_000); }}")];
        var input = build.CreateCompilation().AddSyntaxTrees(CSharpSyntaxTree.ParseText(SourceText.From(bytes, bytes.Length), build.ParseOptions, path));

        var driver = build.CreateDriver().RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);

        Assert.Equal("1", new BuildResult(driver, output, diagnostics).AssertClean().Execute(Deep.SmallStack).Result);
    }

    [Fact]
    public void Friend_assemblies_both_use_the_generator()
    {
        var library = new Build($"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")] partial class Root {{ [TailRec] internal static int F{Down} }}") { AssemblyName = "Library" };
        var app = new Build($"partial class Leaf : Root {{ [TailRec] internal static new int F{Down} }}")
        {
            References = Build.DefaultReferences.Add(MetadataReference.CreateFromImage(library.Run().AssertClean().Image)),
        };

        Assert.Contains("F_Twin", app.Run().AssertClean().GeneratedText);
    }

    [Fact]
    public void A_stack_trace_has_the_users_file_and_line() => Assert.Equal("Program.cs:7", new Build("""
        static partial class Probe
        {
            [TailRec]
            static int F(int n) =>
                n > 0
                    ? F(n - 1)
                    : throw new InvalidOperationException();

            static object Run()
            {
                try { return F(5); }
                catch (Exception e) { var frame = new System.Diagnostics.StackTrace(e, true).GetFrame(0)!; return $"{frame.GetFileName()}:{frame.GetFileLineNumber()}"; }
            }
        }
        """).Run().AssertClean().Execute().Result);

    [Fact]
    public void Each_line_of_the_body_has_a_sequence_point_in_the_twin()
    {
        var image = new Build("""
            partial class C
            {
                [TailRec]
                static int F(int n)
                {
                    if (n == 0)
                        return 1;
                    Log.Note(n);
                    return F(n - 1);
                }
            }
            """).Run().AssertClean().Image;

        Assert.Equal(["Program.cs:5", "Program.cs:6", "Program.cs:7", "Program.cs:8", "Program.cs:9", "Program.cs:10"], SequencePoints.Of(image, "F_Twin").Distinct());
    }

    [Theory]
    [InlineData("FUN001 F", "class C { void M() { F(); [TailRec] void F() => F(); } }")]
    [InlineData("FUN001 [TailRec] () => { }", "class C { Action a = [TailRec] () => { }; }")]
    [InlineData("FUN001 get", "class C { int P { [TailRec] get => P; } }")]
    [InlineData("FUN001 F", "abstract partial class C { [TailRec] public abstract void F(); }")]
    [InlineData("FUN002 F", "class C { partial class D { [TailRec] void F() => F(); } }")]
    [InlineData("FUN002 F", "using Again = Functional.TailRecAttribute; class C { [Again] void F() => F(); }")]
    [InlineData("FUN003 F", "file partial class C { [TailRec] void F() => F(); }")]
    [InlineData("FUN003 D", "file class D; partial class C { [TailRec] void F() { _ = new D(); F(); } }")]
    [InlineData("FUN004 F", "partial class C<T> { class D; [TailRec] void F(D d) => F(d); }")]
    [InlineData("FUN005 System.Reflection.MethodBase.GetCurrentMethod()", "partial class C { [TailRec] void F() { System.Reflection.MethodBase.GetCurrentMethod(); F(); } }")]
    public void A_method_that_can_have_no_twin_is_reported(string underlined, string source) => Assert.Equal([underlined], new Build(source).Run().AssertCompiles().Underlined);

    [Fact]
    public void A_project_without_the_interceptor_namespace_is_reported() =>
        Assert.Equal(["FUN006 F"], (new Build($"partial class C {{ [TailRec] int F{Down} }}") { ParseOptions = new(LanguageVersion.CSharp14) }).Run().AssertCompiles().Underlined);
}
