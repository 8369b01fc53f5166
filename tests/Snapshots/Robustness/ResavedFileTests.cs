using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Functional.Snapshots.Robustness;

/// <summary>A program that uses every attribute gives the same values however its file is saved, and wherever it is built.</summary>
public class ResavedFileTests
{
    private const string Program = """"
        using System.Runtime.CompilerServices;

        static partial class Probe
        {
            static object Run() => new object[] { Zählen(200_000), Fügen([-2, 1]), Hälften().Take(2), İki("ı")("I") };

            static string Here(int value, [CallerArgumentExpression(nameof(value))] string text = "", [CallerLineNumber] int line = 0,
                [CallerMemberName] string member = "", [CallerFilePath] string file = "") => $"<{file} {member} {line} {text}>";

            [TailRec]
            static string Zählen(int übrig, double rate = -0.5, [CallerLineNumber] int line = 0)
            {
                // Zählt herunter.
                if (übrig > 0) return Zählen(übrig - 1);
                return @"a
          é" + $$"""
                    {{(int)(rate * 2)}} {b}
                      {{line}}
                    """ + Here(übrig
          + 1);
            }

            [Fuse]
            static string Fügen(int[] größen) => größen
                .Where(größe => größe > -1.5)
                .Select(größe => $@"{größe}
          ü" + """
                    c
                      持
                    """ + Here(größe
          * 2))
                .Aggregate("👩‍🔧", (ä, ö) => ä + ö);

            [Unfold]
            static ((string, double), double) HälftenStep(string ñ = @"d
          e", double wert = -0.5) => ((ñ, wert), wert / 2);

            [Curry]
            static string İki(string ı, string I) => ı + """
                f
                  g
                """ + I;
        }
        """";

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\u2028")]
    public void Line_ends(string newLine) => AssertSame(text => text.ReplaceLineEndings(newLine));

    [Fact]
    public void Tabs() => AssertSame(text => text.Replace("    ", "\t"));

    [Fact]
    public void Accents_as_separate_characters() => AssertSame(text => text.Replace("ä", "a\u0308").Replace("ü", "u\u0308"));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Byte_order_marks(string encoding) => AssertSame(encoding: Encoding.GetEncoding(encoding));

    [Theory]
    [InlineData("/my files (copy 2)/持画 é/a b#1 👩.CS")]
    [InlineData(@"C:\new\tab\u0041.cs")]
    [InlineData("/a \"b\"/*/c\n.cs")]
    public void Paths(string path) => AssertSame(path: path);

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")] // Its minus sign is not the ASCII one.
    public void Cultures(string culture)
    {
        var (expected, before) = (Compile(Program, Encoding.UTF8, "Main.cs").GeneratedText, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, Compile(Program, Encoding.UTF8, "Main.cs").AssertClean().GeneratedText);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    // Saving also changes the strings that span lines, so the expected text is saved in the same way.
    private static void AssertSame(Func<string, string>? save = null, Encoding? encoding = null, string path = "Main.cs")
    {
        save ??= text => text;
        var result = Compile(save(Program), encoding ?? new UTF8Encoding(false), path).AssertClean();
        var expected = $"[a\n  é-1 {{b}}\n  14<{path} Zählen 19 übrig\n  + 1>, 👩‍🔧1\n  üc\n  持<{path} Fügen 30 größe\n  * 2>, "
            + "[(d\n  e, -0.5), (d\n  e, -0.25)], ıf\n  gI]";

        // No note says that the pipeline was left alone, and the stack is too small for the recursion.
        Assert.Empty(result.Reported);
        Assert.Equal(save(expected), result.Execute(stackBytes: 256 * 1024).Result);
    }

    private static BuildResult Compile(string source, Encoding encoding, string path)
    {
        var build = new Build().Optimized();
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(source)];
        var file = CSharpSyntaxTree.ParseText(SourceText.From(bytes, bytes.Length), build.ParseOptions, path);
        var driver = build.CreateDriver().RunGeneratorsAndUpdateCompilation(build.CreateCompilation().AddSyntaxTrees(file), out var output, out var diagnostics);
        return new BuildResult(driver, output, diagnostics);
    }
}
