namespace Functional.Snapshots.Fuse;

public sealed class FuseSnapshotTests
{
    [Fact]
    public Task Filter_map_take() => Fused.Program("""
        public static long Run() => Longest(["a"], 3);

        [Fuse]
        private static long Longest(string[] words, int least) =>
            words.Where(word => word.Length >= least)
                .Select(word => (long)word.Length)
                .Take(10)
                .Sum();
        """).Run().Snapshot();

    [Fact]
    public Task Query_over_any_sequence() => Fused.Program("""
        [Fuse]
        internal static List<string> Pairs(IEnumerable<string> names, List<string> suffixes) =>
            (from name in names
             let upper = name.ToUpperInvariant()
             from suffix in suffixes
             where suffix != name
             select upper + suffix).ToList();
        """).Run().Snapshot();

    [Fact]
    public Task Unfold_source_and_curried_method() => Fused.Program("""
        [Unfold]
        private static (int, int) NaturalsStep(int next) => (next, next + 1);

        [Curry]
        private static int Add(int a, int b) => a + b;

        [Fuse]
        internal static int Total(int offset) => Naturals(0).Map(Add(offset)).TakeWhile(x => x < 100).Sum();
        """).Run().Snapshot();

    [Fact]
    public Task Foreach_over_a_zip_with_a_nested_side() => Fused.Program("""
        [Fuse]
        internal static void Print(string[] labels, string[] lines)
        {
            foreach (var (label, letter) in labels.Zip(lines.SelectMany(line => line)))
            {
                if (letter == '.') break;
                Console.WriteLine($"{label}: {letter}");
            }
        }
        """).Run().Snapshot();
}
