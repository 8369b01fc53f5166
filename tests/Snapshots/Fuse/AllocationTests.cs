namespace Functional.Snapshots.Fuse;

/// <summary>Every pipeline captures <c>n</c>. Each runs twice, so in the JIT's first tier, which removes no allocation.</summary>
public sealed class AllocationTests
{
    private static readonly string[] Free =
    [
        "xs.Where(x => x > n).Select(x => x * n).Sum()",
        "list.Where(x => Opaque(x, n)).Skip(1).Take(n).Max()",
        "text.Count(c => c > n)",
        "frozen.Where(x => x > n).Aggregate(0, (a, x) => a ^ x)",
        "new ReadOnlyMemory<int>(xs).ToSeq().Pairwise().SumBy(p => p.Current * n)",
        "cons.ToSeq().Scan((a, x) => a + x * n, 0).Filter(x => x > n).Length()",
        "grid.ToSeq().Choose(x => x > n ? Some(x) : None).Fold((a, x) => a + x, 0)",
        "map.Where(p => p.Key > n).Sum(p => p.Value) + set.Count(x => x > n)",
        "Enumerable.Range(0, n).Concat(Enumerable.Repeat(n, 2)).Select((x, i) => x * i + n).Sum()",
        "Seq.Initialize(n, i => i * n).Append(Seq.Unfold(s => s > n ? None : Some((s, s + 1)), 0)).Last()",
        "Naturals(0).Filter(x => x % n == 0).Take(5).Map(Add(n)).Sum()",
        "xs.SelectMany(x => list.Where(y => y > x).SelectMany(y => xs.Select(z => x + y - z + n))).Sum()",
        "xs.SelectMany(x => list.Select(y => x + y)).Zip(list.SelectMany(y => xs.Where(x => x > n)), (a, b) => a * b + n).Sum()",
        "(from x in xs let y = x * n from z in list where z > y select x + y + z).Sum()",
        "xs.Count(x => list.Any(y => y == x + n))",
        "hidden.Where(x => x > n).Sum() + hiddenList.Count(x => x > n)",
        "xs.Select(x => { calls++; return x + n; }).Sum()",
        "xs.Where(set.Contains).Sum(test)",
        "nested?.FirstOrDefault(row => row.Length > n)?.Count(x => x > n)",
        "Some(n).Filter(x => x >= n).Bind(x => Some(x).Map(y => x + y + n)).Match(x => x + calls++, () => n)",
        "from a in Ok<int, string>(n) let b = a * n from c in Ok<int, string>(a + b) select a + b + c",
    ];

    // Each with an expression that allocates as much as its result takes.
    private static readonly (string Pipeline, string Result)[] Collecting =
    [
        ("xs.Select(x => x * n).ToArray()", "new int[100]"),
        ("xs.Where(x => x >= n).ToArray()", "new int[97]"),
        ("(int[])[.. xs.Where(x => x >= n)]", "new int[97]"),
        ("list.Where(x => x >= n).ToList()", "new List<int>(97)"),
        ("xs.SelectMany(x => list.Take(n)).ToList()", "new List<int>(300)"),
        ("xs.Select(x => x * n).ToDictionary(x => x)", "new Dictionary<int, int>(100)"),
        ("xs.ToSeq().Filter(x => x < n).ToConsList()", "Cons(0, Cons(1, Cons(2, default(ConsList<int>))))"),
    ];

    private static readonly Lazy<System.Reflection.Assembly> Program = new(() => Fused.Program($$"""
        static readonly int[] xs = [.. Enumerable.Range(0, 100)];
        static readonly List<int> list = [.. xs];
        static readonly int[][] nested = [xs];
        static readonly string text = "text";
        static readonly ImmutableArray<int> frozen = [.. xs];
        static readonly ConsList<int> cons = [.. xs];
        static readonly Array2D<int> grid = Array2D.Initialize(4, 4, (i, j) => i * j);
        static readonly Dictionary<int, int> map = xs.ToDictionary(x => x);
        static readonly HashSet<int> set = [.. xs];
        static readonly IEnumerable<int> hidden = xs, hiddenList = list;
        static readonly Func<int, int> test = x => x;

        static bool Opaque(int x, int n) => x > n;

        [Unfold] static (int, int) NaturalsStep(int next) => (next, next + 1);

        [Curry] static int Add(int a, int b) => a + b;

        static long Bytes(Action work)
        {
            work();
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        {{string.Join("\n", Free.Concat(Collecting.Select(entry => entry.Pipeline)).Select((pipeline, i) =>
            $"[Fuse] static void Work{i}(int n, int calls) => _ = {pipeline};\nstatic long Measure{i}() => Bytes(() => Work{i}(3, 0));"))}}

        {{string.Join("\n", Collecting.Select((entry, i) => $"static long Result{i}() => Bytes(() => Keep({entry.Result}));"))}}

        static void Keep<T>(T value) { }
        """).Run().AssertClean().Load());

    public static TheoryData<string> FreePipelines => [.. Free];

    public static TheoryData<string> CollectingPipelines => [.. Collecting.Select(entry => entry.Pipeline)];

    [Theory]
    [MemberData(nameof(FreePipelines))]
    public void A_capturing_pipeline_allocates_nothing(string pipeline) =>
        Assert.Equal("0", Outcome.Of(Program.Value, $"Measure{Array.IndexOf(Free, pipeline)}").Result);

    [Theory]
    [MemberData(nameof(CollectingPipelines))]
    public void A_collecting_sink_allocates_only_its_result(string pipeline)
    {
        int index = Array.FindIndex(Collecting, entry => entry.Pipeline == pipeline);

        Assert.Equal(Outcome.Of(Program.Value, $"Result{index}").Result, Outcome.Of(Program.Value, $"Measure{Free.Length + index}").Result);
    }
}
