using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Functional.Snapshots.Twins;

namespace Functional.Snapshots.Robustness;

public class CoverageTests
{
    [Fact]
    public void Only_the_users_own_lines_count()
    {
        var result = new Build("""
            partial class C
            {
                [TailRec] static T Down<T>(int n, T x) => n == 0 ? x : Down(n - 1, x);
                [Fuse] static int Total(int[] xs) => xs.Select(x => Down(x, x)).Sum();
                [Unfold] static (int, int) CountStep(int n) => (n, Total([n]));
                [Curry] static int Add(int a, int b) => a + b;
            }
            """).Run().AssertClean();

        const BindingFlags all = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;
        var program = result.Load();
        var counted = program.GetTypes().Where(type => type.Name != "Log" && !type.Name.StartsWith("<>", StringComparison.Ordinal) && !IsExcluded(type))
            .SelectMany(type => type.GetMembers(all | BindingFlags.DeclaredOnly).OfType<MethodBase>())
            .Where(method => !IsExcluded(method));

        var places = counted.SelectMany(method => SequencePoints.Of(result.Image, method.MetadataToken)).Distinct();

        Assert.Equal(["Program.cs:3", "Program.cs:4", "Program.cs:5", "Program.cs:6"], places.Order());
    }

    private static bool IsExcluded(MemberInfo member) => member.IsDefined(typeof(ExcludeFromCodeCoverageAttribute));
}
