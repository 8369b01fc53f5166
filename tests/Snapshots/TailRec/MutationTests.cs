namespace Functional.Snapshots.TailRec;

/// <summary>A struct that is passed on as it is must be copied before other code of the round changes it.</summary>
public class MutationTests
{
    private const string Types = """
        interface ICounter { int Count { get; } int Move(); }

        struct Counter : ICounter
        {
            public int Value;
            public readonly int Count => Value;
            public int Next => ++Value;
            public readonly int Length => 1;
            public int this[int index] => ++Value;
            public int Move() => ++Value;
            public void operator +=(int step) => Value += step;
        }

        [System.Runtime.CompilerServices.InlineArray(2)] struct Pair { int _item; }

        static class Counters
        {
            public static int Raise(Span<int> items) => items[0]++;
            public static int Classic(this ref Counter counter) => ++counter.Value;
            extension(ref Counter counter)
            {
                public int Bump() => ++counter.Value;
                public int Bumped { get => ++counter.Value; set => counter.Value = value; }
            }
        }
        """;

    [Fact]
    public void A_later_argument_does_not_change_an_earlier_one()
    {
        string[] onStruct = ["c.Next", "c.Bump()", "c.Bumped", "c.Bumped = n", "c.Classic()", "(c += 1).Count", "c is { Next: > 0 } ? 1 : 0", "c[^1]", "((c.Value, _) = (n, 0)).Item1"];
        string[] onArray = ["c[0]++", "Counters.Raise(c)", "Counters.Raise(c[..1])"];
        string[] onTypeParameter = ["c.Move()", "c?.Move() ?? 0"];
        List<(string Signature, string Start, string Count, string Change)> cases =
        [
            .. onStruct.Select(change => ("(Counter c, int k, int n)", "new Counter()", "c.Count", change)),
            .. onArray.Select(change => ("(Pair c, int k, int n)", "new Pair()", "c[0]", change)),
            .. onTypeParameter.Select(change => ("<T>(T c, int k, int n) where T : ICounter", "new Counter()", "c.Count", change)),
        ];

        Deep.Converts(
            string.Concat(cases.Select((each, i) => $"[TailRec] static int F{i}{each.Signature} => n == 0 ? {each.Count} : F{i}(c, {each.Change}, n - 1);\n"))
                + $"static object Run() => new[] {{ {string.Join(", ", cases.Select((each, i) => $"F{i}({each.Start}, 0, N)"))} }};",
            Types);
    }

    [Fact]
    public void Each_closure_changes_the_copy_of_its_own_round() => Deep.Converts("""
        [TailRec] static long F<T>(T c, List<Func<int>> all, int n) where T : ICounter { all.Add(() => c.Move()); return n == 0 ? all.Sum(f => (long)f()) : F(c, all, n - 1); }
        static object Run() => F(new Counter(), [], N);
        """, Types);

    [Fact]
    public void A_struct_is_not_constructed_over_the_one_that_it_reads() => Deep.Converts("""
        internal readonly struct Swapped
        {
            public readonly int A, B;
            public Swapped(int a, int b) => (A, B) = (a, b);
            public Swapped(ReadOnlySpan<Swapped> from) { A = from[0].B; B = from[0].A + 1; }
        }
        [TailRec] static (int, int) F(Swapped s) => s.A + s.B >= N ? (s.A, s.B) : F(new Swapped(new ReadOnlySpan<Swapped>(in s)));
        static object Run() => F(new Swapped(1, 2));
        """);
}
