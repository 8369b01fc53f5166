namespace Functional.Perf.BuildCost;

/// <summary>The sources of a project with many methods, a quarter of them for each attribute.</summary>
internal static class SampleProject
{
    /// <summary>Attributes of the same names that nothing acts on.</summary>
    public const string InertAttributes = """
        namespace Functional;

        sealed class TailRecAttribute : System.Attribute;
        sealed class FuseAttribute : System.Attribute;
        sealed class UnfoldAttribute : System.Attribute;
        sealed class CurryAttribute : System.Attribute;
        """;

    private const int MethodsPerFile = 20;

    public static IEnumerable<string> Files(int methods, bool annotated) =>
        Enumerable.Range(0, methods / MethodsPerFile).Select(file => $$"""
            using System.Linq;
            using Functional;

            namespace App;

            public static partial class Work{{file}}
            {
            {{string.Join("\n", Enumerable.Range(0, MethodsPerFile / 4).Select(index => FourMethods(index, name => annotated ? $"[{name}] " : "")))}}
            }
            """);

    /// <summary>Changes the signature of one method, so that its generated code has to change.</summary>
    public static string Edit(string file, int edit) => file.Replace("Count0Step(int step, int n)", $"Count0Step(int step, int n = {edit})", StringComparison.Ordinal);

    private static string FourMethods(int n, Func<string, string> attribute) => $"""
            {attribute("TailRec")}public static long Sum{n}(int n, long total) => n == {n} ? total : Sum{n}(n - 1, total + n);
            {attribute("Unfold")}public static (int, int) Count{n}Step(int step, int n) => (n, n + step + {n});
            {attribute("Curry")}public static int Volume{n}(int width, int height, int depth) => width * height * depth + {n};
            {attribute("Fuse")}private static int Squares{n}(int[] xs, int floor) => xs.Where(x => x > floor).Select(x => x * x + {n}).Sum();
            public static int Total{n}(int[] xs) => Squares{n}(xs, {n});
        """;
}
