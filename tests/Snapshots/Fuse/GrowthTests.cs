namespace Functional.Snapshots.Fuse;

public sealed class GrowthTests
{
    private static readonly Dictionary<string, Func<int, string>> Shapes = new()
    {
        ["stages"] = count => "xs" + Repeat(count, i => (i % 3) switch { 0 => $".Select(x => x + {i})", 1 => ".Where(x => x > n)", _ => ".Take(7)" }),
        ["joins"] = count => "xs.ToSeq()" + Repeat(count, i => i % 2 == 0 ? ".Append(xs)" : ".Scan((a, x) => x, n)"),
        ["zips"] = count => "xs" + Repeat(count, _ => ".Zip(xs.Where(x => x > 0), (a, b) => a + b)"),
        ["levels"] = count => Repeat(count, i => $"xs.Take(2).SelectMany(x{i} => ") + "xs.Take(1)" + new string(')', count),
        ["zipped levels"] = count => Repeat(count, i => $"xs.Take(2).SelectMany(x{i} => xs.Zip(") + "xs.Take(1)" + Repeat(count, i => $", (a{i}, b{i}) => a{i} + b{i}))"),
    };

    [Theory]
    [InlineData("stages", 50)]
    [InlineData("joins", 24)]
    [InlineData("zips", 24)]
    [InlineData("levels", 8)]
    [InlineData("zipped levels", 4)]
    public void Twice_the_operators_give_about_twice_the_code(string shape, int count)
    {
        var (half, whole) = (Method(Shapes[shape](count / 2)), Method(Shapes[shape](count)));

        Fused.Wholly(whole);
        Assert.InRange(Lines(whole), Lines(half), Lines(half) * 2.3);
    }

    [Fact]
    public void Past_the_limit_a_pipeline_stays_as_written_with_a_note()
    {
        Assert.Equal("31", Fused.Wholly(Method("xs" + Repeat(127, _ => ".Skip(0)"))).Result);

        var result = Method("xs" + Repeat(128, _ => ".Skip(0)")).Run().AssertClean();

        Assert.Contains("more than 128 operators", Assert.Single(result.Reported).GetMessage(null), StringComparison.Ordinal);
        Assert.Equal("31", result.Execute().Result);
    }

    private static string Repeat(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static Build Method(string pipeline) => Fused.Method($"return {pipeline}.Sum();");

    private static int Lines(Build build) => build.Run().GeneratedText.Count(c => c == '\n');
}
