namespace Functional.Snapshots.Fuse;

/// <summary>Lambdas keep their meaning when they become part of a loop.</summary>
public sealed class CaptureTests
{
    [Theory]
    [InlineData("int seen = 0; return (xs.Where(x => ++seen % 2 == 0).Sum(), seen);", "(17, 8)")]
    [InlineData("void Bump() => n++; return xs.Select(x => { Bump(); return x * n; }).Take(2).Sum();", "17")]
    [InlineData("return xs.Where(x => (x += 10) > 13).Sum();", "24")]
    [InlineData("return xs.Select(x => { if (x > 4) return 0; x++; return x; }).Sum();", "16")]
    [InlineData("var later = xs.Take(3).Select(x => (Func<int>)(() => x + n)).ToList(); n = 10; return later.ConvertAll(f => f());", "[13, 11, 14]")]
    [InlineData("var later = xs.Take(2).SelectMany(x => new[] { 1, 2 }.Select(y => (Func<int>)(() => x * y))).Zip(xs, (f, _) => f).ToList(); return later.ConvertAll(f => f());", "[3, 6, 1, 2]")]
    [InlineData("return xs.Where(x => x > n).Take(n = 1).Sum();", "3")]
    [InlineData("ref int alias = ref n; int sum = 0; foreach (var x in xs.Where(x => x > n)) { alias = x; sum += x; } return sum;", "18")]
    [InlineData("var sums = new List<int>(); for (int i = 0; i < 2; i++) sums.Add(xs.Count(x => x > i)); return sums;", "[8, 6]")]
    [InlineData("return (object)n is int k && xs.Any(x => x == k * k);", "True")]
    [InlineData("return n switch { > 0 and var k => xs.Count(x => x > k), _ => -1 };", "4")]
    [InlineData("{ const int Limit = 4; int Twice(int v) => v * 2; return xs.Where(x => x > Limit).Select(Twice).Sum(); }", "40")]
    [InlineData("return xs.Select(x => int.TryParse($\"{x}{n}\", out var total) ? total : 0).Where(total => total is var i && i > 50).Sum();", "209")]
    [InlineData("return xs.Take(1).Select(item => nameof(item)).Select(count => count + nameof(count)).First();", "itemcount")]
    [InlineData("return xs.Select(x => x + 1).Select(x => (x, y: 2)).Select(((int a, int b) pair) => pair.a * pair.b).Sum();", "78")]
    [InlineData("return xs.Select(x => x + 1).Select(x => new { x, Twice = x * 2 }).Where(o => o.x > 5).Sum(o => o.Twice);", "46")]
    [InlineData("Func<int[], int> f = static ys => ys.Where(y => y > 4).Sum(); return f(xs);", "20")]
    [InlineData("return xs.Select(x => xs.Count(y => y < x && xs.Any(z => z == y + n))).ToArray();", "[3, 0, 4, 0, 4, 5, 2, 4]")]
    [InlineData("return xs.Select(x => { return xs.Count(y => y == x); }).Max();", "2")]
    [InlineData("int total = 1, i = 2, item = 3, count = 4; goto taken; taken: return xs.Where(x => x > 1).Take(2).Sum(x => x + total + i + item + count);", "27")]
    [InlineData("return xs.Select(x => x > 8 ? \"goto taken;\" : \"\").Where(s => s != \"\").Take(1).Single();", "goto taken;")]
    [InlineData("return $\"{xs.Where(x => x > n).Sum():D3}|{xs.Max(x => -x),3}\";", "024| -1")]
    [InlineData("return xs.Select(async x => { await Task.Yield(); return x; }).Sum(task => task.Result);", "31")]
    [InlineData("int unset; return xs.Sum(x => nameof(unset).Length) + (unset = 0);", "40")]
    [InlineData("Func<int[], int> f = static ys => ys.Sum(y => nameof(n).Length); return f(xs);", "8")]
    [InlineData("(int a, int b) pair; pair.a = 1; return xs.Sum(x => pair.a);", "8")]
    [InlineData("var sums = xs.Select(x => checked(n)++).Last(); return n;", "4")]
    [InlineData("Func<int, int> f = _ => xs.Zip(xs, (_, _) => _).Sum(); return f(100);", "800")]
    [InlineData("int sum = 0; foreach (var _ in xs) { sum += Enumerable.Range(n, n).Sum(x => x); } return sum;", "96")]
    [InlineData("unsafe int Size() => xs.Sum(x => sizeof(Guid)); return Size();", "128")]
    [InlineData("static int Total(int[] ys, int sum) => ys.Max(y => sum += y); return Total(xs, n);", "34")]
    [InlineData("if (int.TryParse(\"1\", out var k) && xs.Any(x => (k += x) > 4)) return k; return 0;", "5")]
    [InlineData("switch (n) { case 3: int sum = 0; xs.ToSeq().Iterate(x => sum += x); return sum; default: return 0; }", "31")]
    [InlineData("switch (n) { case 3: const int K = 7; return xs.AsEnumerable().Select(x => Note(x)).Skip(K).Sum(); default: return 0; }", "6")]
    [InlineData("return xs.Count(delegate { return true; });", "8")]
    public void A_lambda_sees_and_changes_what_it_did(string statements, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method(statements)).Result);

    [Theory]
    [InlineData("return checked(xs.Select(x => x * int.MaxValue).Max());", "throws OverflowException")]
    [InlineData("checked { return xs.Select(x => { var y = x; return y * int.MaxValue; }).Max(); }", "throws OverflowException")]
    [InlineData("return checked(xs.Select(x => { var y = x; return y * int.MaxValue; }).Max());", "throws OverflowException")]
    [InlineData("return checked(xs.Take(n * int.MaxValue)).Sum();", "throws OverflowException")]
    [InlineData("return xs.Take(checked(n * int.MaxValue)).Sum();", "throws OverflowException")]
    [InlineData("return xs.SelectMany(x => checked(xs.Select(y => x * y * int.MaxValue))).Max();", "throws OverflowException")]
    [InlineData("checked { return unchecked(xs.Select(x => x * int.MaxValue).Max()); }", "2147483647")]
    public void Arithmetic_is_checked_where_it_was(string statements, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method(statements)).Result);

    [Fact]
    public void A_struct_is_changed_only_where_the_lambda_changed_it()
    {
        var outcome = Fused.Wholly(Fused.Method(
            """
            var shared = new Counter();
            int viaCapture = xs.Sum(x => shared.Next());
            int viaParameter = new Counter[2].Where(c => c.Next() > 0).Sum(c => c.Value);
            return (viaCapture, shared.Value, viaParameter);
            """,
            types: "struct Counter { public int Value; public int Next() => ++Value; }"));

        Assert.Equal("(36, 8, 0)", outcome.Result);
    }

    [Theory]
    [InlineData("xs.Select(async x => { await gate.Task; return n; }).ToList()", "80")]
    [InlineData("xs.Select(async x => await gate.Task + xs.Count(y => y < n)).ToList()", "64")]
    [InlineData("Some(0).Map(async x => await gate.Task + n).ToList()", "10")]
    public void An_async_lambda_sees_what_its_method_does_meanwhile(string tasks, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method(
        $"var gate = new TaskCompletionSource<int>(); var tasks = {tasks}; n = 10; gate.SetResult(0); return tasks.Sum(task => task.Result);")).Result);

    [Fact]
    public void A_pipeline_that_runs_later_sees_its_method_go_on()
    {
        var outcome = Fused.Wholly(Fused.Program("""
            public static object? Run()
            {
                using var steps = Steps([1, 2, 3]).GetEnumerator();
                steps.MoveNext();
                return steps.Current(steps.MoveNext);
            }

            [Fuse]
            private static IEnumerable<Func<Func<bool>, int>> Steps(int[] xs)
            {
                int step = 1;
                yield return resume => xs.Sum(x => resume() ? step : -step);
                step = 10;
            }
            """));

        Assert.Equal("-30", outcome.Result);
    }

    [Fact]
    public void Caller_information_describes_the_original()
    {
        var outcome = Fused.Wholly(Fused.Method(
            "return xs.Take(1).Select(value => value + 1).Select(value => Who(value + 1)).Single();",
            """
            static string Who(int v, [System.Runtime.CompilerServices.CallerArgumentExpression("v")] string text = "", [System.Runtime.CompilerServices.CallerMemberName] string name = "") =>
                $"{v} {text} {name}";
            """));

        Assert.Equal("5 value + 1 Work", outcome.Result);
    }

    [Theory]
    [InlineData("return xs.Select(Math.Abs).Select(Describe).Last(s => s != \"\");", "6")]
    [InlineData("var set = new HashSet<int> { 1, 9 }; return xs.Where(set.Contains).Sum();", "11")]
    [InlineData("HashSet<int> set = null!; return xs.Take(0).Where(set.Contains).Sum();", "throws ArgumentException")]
    [InlineData("Func<int, bool> test = null!; return xs.Take(0).Where(test).Sum();", "throws ArgumentNullException")]
    [InlineData("Func<int, int> f = null!; f = x => { f = y => 0; return x; }; return xs.Select(f).Sum();", "31")]
    [InlineData("return xs.ToSeq().Map(Line(Note(n), Note(2))).Map(Line(1)(0)).Map(Backwards(1, 2)).Sum();", "125")]
    public void Method_groups_delegates_and_curried_methods_are_called(string statements, string expected) => Assert.Equal(expected, Fused.Wholly(Fused.Method(statements, """
        static string Describe(int value) => value.ToString();

        static string Describe(long value) => "wrong overload";

        [Curry, Curry("Backwards", Reverse = true)]
        static int Line(int slope, int offset, int x) => slope * x + offset;
        """)).Result);
}
