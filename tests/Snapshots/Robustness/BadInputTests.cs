using System.Text.RegularExpressions;

namespace Functional.Snapshots.Robustness;

public sealed partial class BadInputTests
{
    [Fact]
    public void The_source_that_is_mangled_is_sound() => new Build(Programs.Twins, Programs.Intact).Run().AssertClean();

    [Theory]
    [InlineData(nameof(Programs.Twins), 45)]
    [InlineData(nameof(Programs.Recursion), 45)]
    [InlineData(nameof(Programs.Declarations), 80)]
    public void Mangled_source_never_throws_or_costs_another_method_its_output(string program, int usualRounds)
    {
        var (source, intact) = program switch
        {
            nameof(Programs.Twins) => (Programs.Twins, Programs.Intact),
            nameof(Programs.Recursion) => (Programs.Recursion, Programs.Intact),
            _ => (Programs.Declarations, Programs.IntactDeclarations),
        };
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("MANGLE_COUNT"), out int count) ? count : usualRounds;
        var random = new Random(7);
        for (int round = 0; round < rounds; round++)
        {
            var mangled = (round % 4) switch { 0 => Cut(source, random), 1 => Splice(source, random), _ => Rename(source, random) };
            var result = new Build(mangled, intact).Optimized().Run();

            Assert.True(result.Generated.Count(file => file.HintName.StartsWith("Intact.", StringComparison.Ordinal)) == 2, mangled);
            var crash = result.Reported.FirstOrDefault(diagnostic => diagnostic.Id == "AD0001");
            Assert.True(crash is null, $"{crash}\n{mangled}");
        }
    }

    [Theory]
    [InlineData("sum")]
    [InlineData("condition")]
    [InlineData("switch")]
    public void A_huge_lambda_is_fused_on_a_small_stack(string shape)
    {
        var (body, expected) = shape switch
        {
            "sum" => (string.Join(" + ", Enumerable.Repeat("x", 1000)), "6000"),
            "condition" => (string.Join(" || ", Enumerable.Range(2, 1000).Select(i => $"x == {i}")) + " ? 1 : 0", "2"),
            _ => ($"x switch {{ {string.Concat(Enumerable.Range(0, 2000).Select(i => $"{i} => {i * 2}, "))}_ => 0 }}", "12"),
        };
        var build = new Build($"static partial class Probe {{ public static int Run() => Work([1, 2, 3]); [Fuse] static int Work(int[] xs) => xs.Sum(x => {body}); }}");
        BuildResult? result = null;
        var thread = new Thread(() => result = build.Optimized().Run(), 1024 * 1024);

        thread.Start();
        thread.Join();

        Assert.Contains("for (", result!.AssertClean().GeneratedText, StringComparison.Ordinal);
        Assert.Equal(expected, result.Execute().Result);
    }

    [Fact]
    public void A_users_text_stays_text_in_a_fused_loop()
    {
        var build = new Build($$""""
            static partial class Probe
            {
                public static string Run() => Work(["a"]);

                [Fuse]
                static string Work(string[] @in) => @in.Where(@class => @class != "{{'\uFDD0'}}[taken]{{'\uFDD0'}}(1 x").Take(1).Select(größe => größe + /* #line 1 */ @"
            #line 7
                {{'\uFDD0'}}n" + $"""
                        {größe}
                          */
                        """).Single();
            }
            """");

        Assert.Equal("a\n#line 7\n    \uFDD0na\n  */", Outcome.SameWithAndWithout(build).Result);
    }

    private static string Cut(string source, Random random)
    {
        int start = random.Next(source.Length);
        return random.Next(4) == 0 ? source[..start] : source.Remove(start, Math.Min(random.Next(1, 20), source.Length - start));
    }

    private static string Splice(string source, Random random)
    {
        int start = random.Next(source.Length), from = random.Next(source.Length - 30);
        return source[..start] + source[from..(from + random.Next(30))] + source[Math.Min(source.Length, start + random.Next(30))..];
    }

    // Other names mostly leave the syntax valid, which lets the damage reach the binder and us.
    private static string Rename(string source, Random random)
    {
        for (int i = random.Next(1, 4); i > 0; i--)
        {
            var words = Word().Matches(source);
            var word = words[random.Next(words.Count)];
            source = source.Remove(word.Index, word.Length).Insert(word.Index, random.Next(5) == 0 ? "null" : words[random.Next(words.Count)].Value);
        }

        return source;
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
