namespace Functional.Snapshots.Fuse;

public sealed class ForeachTests
{
    [Theory]
    [InlineData("foreach (var x in xs.Where(x => x > 1).Take(4)) { if (x == 4) continue; Note(x); }", "3 5 9")]
    [InlineData("foreach (var x in xs.SelectMany(x => xs.Take(2))) { if (x == 1) break; Note(x); }", "3")]
    [InlineData("foreach (var x in xs.Skip(1)) { if (x == 5) return 0; Note(x); }", "1 4 1")]
    [InlineData("foreach (var x in xs.Take(3)) { switch (x) { case 1: continue; case 3: break; } for (;;) break; Note(x); }", "3 4")]
    [InlineData("foreach (var (a, b) in xs.Zip(xs.Skip(6))) Note(a * b);", "6 6")]
    [InlineData("foreach (long x in xs.Take(1).Select(x => int.MaxValue)) Note(x + 1);", "2147483648")]
    [InlineData("foreach (string s in new object[] { \"a\" }.Where(o => o != null)) Note(s);", "a")]
    [InlineData("var later = new List<Action>(); foreach (var x in xs.Take(1).Append(7).Where(x => x > 0)) later.Add(() => Note(x)); later.ForEach(a => a());", "3 7")]
    [InlineData("foreach (var x in xs.Take(2)) foreach (var y in xs.Where(y => y > x).Take(2)) { if (y == 5) break; Note(xs.Zip(xs.Where(z => z > y)).Count()); }", "3 4 3")]
    [InlineData("foreach (var x in xs.Take(3)) { try { if (x == 1) continue; if (x == 4) break; } finally { Note(x); } }", "3 1 4")]
    public void The_body_runs_and_jumps_as_it_did(string statements, string log) => Assert.Equal(log, Fused.Wholly(Fused.Method(statements + " return 0;")).Log);

    [Fact]
    public void The_body_can_await_and_yield()
    {
        var outcome = Fused.Wholly(Fused.Program("""
            public static async Task<object?> Run() => (await Total(new[] { 1, 2, 3 }, [4]), Doubles([1, 2, 3]).Take(1).ToList());

            [Fuse]
            private static async Task<int> Total(ReadOnlyMemory<int> memory, IEnumerable<int> more)
            {
                int total = more.Take(await Task.FromResult(1)).Sum();
                foreach (var x in memory.ToSeq().Append(more).Filter(x => x > 1))
                {
                    await Task.Yield();
                    total += x;
                }

                return total;
            }

            [Fuse]
            private static IEnumerable<int> Doubles(List<int> items)
            {
                foreach (var x in items.Select(x => Note(x) * 2))
                {
                    yield return x;
                }
            }
            """));

        Assert.Equal(new Outcome("(13, [2])", "1"), outcome);
    }
}
