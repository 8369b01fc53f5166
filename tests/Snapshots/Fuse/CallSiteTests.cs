namespace Functional.Snapshots.Fuse;

/// <summary>Which calls reach the twin. A stack trace tells: a lambda that was fused has no LINQ frame under it.</summary>
public sealed class CallSiteTests
{
    private const string Types = """
        static class Trace
        {
            public static int Fused() => Environment.StackTrace.Contains("System.Linq") ? 0 : 1;
        }

        partial class Box<T>(T[] items)
        {
            [Fuse] public int Instance<U>(U other, int count = 1) => items.Where(item => other is not null).Take(count).Sum(_ => Trace.Fused());
        }

        partial struct Tally
        {
            private int _calls;

            [Fuse] public int Mutating(params int[] xs) => ++_calls * xs.Sum(_ => Trace.Fused());
        }

        static partial class Extensions
        {
            [Fuse] public static int Classic(this int[] xs) => xs.Sum(_ => Trace.Fused());

            [Fuse] public static int Outer(this int[] xs) => xs.Take(1).Count() * xs.Classic();

            extension(int[] xs)
            {
                [Fuse] public int Member() => xs.Sum(_ => xs.Length * Trace.Fused());
            }
        }

        partial class Base
        {
        #pragma warning disable FUN041
            [Fuse] public virtual int Virtual(int[] xs) => xs.Sum(_ => Trace.Fused());
        }

        sealed partial class Derived : Base
        {
            [Fuse] public override int Virtual(int[] xs) => xs.Sum(_ => 10 + Trace.Fused());
        }
        """;

    [Theory]
    [InlineData("new Box<string>([\"a\"]).Instance(2.0)", "1")]
    [InlineData("new Box<int>([1])?.Instance(count: 1, other: 'c')", "1")]
    [InlineData("tally.Mutating(1) + tally.Mutating(1)", "3")]
    [InlineData("one.Classic() + Extensions.Classic(one)", "2")]
    [InlineData("one.Outer()", "1")]
    [InlineData("one.Member() + Extensions.Member(one)", "2")]
    [InlineData("((Func<int>)(() => one.Classic()))()", "1")]
    [InlineData("new Derived().Virtual(one)", "11")]
    [InlineData("((Base)new Derived()).Virtual(one) + new Base().Virtual(one)", "10")]
    [InlineData("((System.Linq.Expressions.MethodCallExpression)((System.Linq.Expressions.Expression<Func<int>>)(() => one.Classic())).Body).Method.Name", "Classic")]
    public void A_call_reaches_the_twin_unless_it_may_dispatch(string call, string expected)
    {
        var program = Fused.Program($"public static object? Run() {{ int[] one = [1]; Tally tally = new(); _ = tally; return {call}; }}", Types);

        Assert.Equal(expected, program.Run().AssertClean().Execute().Result);
    }

    [Fact]
    public void A_twin_calls_the_overload_that_the_original_called()
    {
        var outcome = Fused.Wholly(Fused.Method("return xs.Take(1).Sum() + Other.Scale(xs, n);", types: """
            static partial class Other
            {
                [Fuse] public static long Scale(int[] xs, long by) => xs.Sum(x => x * by);

                [Fuse] private static long Scale(int[] xs, int by) => xs.Sum(x => -1);
            }
            """));

        Assert.Equal("96", outcome.Result);
    }

    [Fact]
    public void Generic_methods_can_call_themselves_and_each_other()
    {
        var outcome = Fused.Wholly(Fused.Program("""
            public static object? Run() => (Depth([1, 2, 3], 2), new Shelf<string>().Twice(["a"], 'b'));

            [Fuse]
            private static int Depth<T>(T[] items, int left) => left == 0 ? Size(items) : items.Sum(item => Depth([item], left - 1));

            [Fuse]
            private static int Size<T>(T[] items) => items.Count(item => item is not null);
            """, """
            partial class Shelf<T>
            {
                [Fuse] public int Twice<U>(T[] items, U other) => items.Take(1).Count() + Once(items, other) + Again(items, 1);

                [Fuse] private int Once<U>(T[] items, U other) => items.Count(item => !Equals(item, other));

                [Fuse] private int Again(T[] items, int left) => items.Count(_ => left == 0 || Again(items, left - 1) > 0);
            }
            """));

        Assert.Equal("(3, 3)", outcome.Result);
    }

    [Fact]
    public void The_two_attributes_do_not_give_out_the_same_names()
    {
        var program = Fused.Program("""
            public static object? Run() => Ping([1, 2], 200_000, 0);

            [TailRec, Fuse]
            private static long Ping(int[] xs, int left, long total)
            {
                foreach (var x in xs.Skip(1)) { if (x == 0) continue; total += x; }
                return left == 0 ? total : Pong(xs, total + (xs?.Count(x => x > left) ?? 0), left - 1);
            }

            [TailRec, Fuse]
            private static long Pong(int[] ys, long sum, int rest) => Ping(ys, rest, sum + ys.Zip(ys.Where(y => y > 1)).Sum(pair => pair.First));
            """);

        Assert.Equal("600003", Fused.Wholly(program).Result);
        Assert.Equal("600003", program.Run().Execute(stackBytes: 256 * 1024).Result);
    }

    [Fact]
    public void A_method_can_be_fused_and_tail_recursive()
    {
        var program = Fused.Program("""
            public static object? Run() => Rounds([1, 2, 3], 200_000, 0);

            [TailRec, Fuse]
            private static long Rounds(int[] xs, int left, long total)
            {
                if (left == 0) return total;
                foreach (var x in xs.Take(1).Concat(xs.Skip(2)).Where(x => x > 0)) { if (x == 1) continue; total += x; }
                return Rounds(xs, left - 1, total + xs.Where(x => x > left % 2).Take(1).Sum());
            }
            """);

        Assert.Equal("900000", Fused.Wholly(program).Result);
        Assert.Equal("900000", program.Run().Execute(stackBytes: 256 * 1024).Result);
    }

    [Fact]
    public void A_twin_leaves_out_a_conditional_call() => Assert.Equal(new Outcome("3", "4"), Outcome.SameWithAndWithout(new Build("""
        #define ON
        static partial class Probe
        {
            [Fuse][System.Diagnostics.Conditional("OFF")] static void Off(int[] xs) => Log.Note(xs.Sum(x => -x));
            [Fuse][System.Diagnostics.Conditional("ON")] static void On(int[] xs) => Log.Note(xs.Sum(x => x * 2));
            [Fuse] static int Both(int[] xs) { Off(Log.Note(xs)); On(xs); return xs.Sum(x => x + 1); }
            static object Run() => Both([2]);
        }
        """)));

    [Theory]
    [InlineData("string", "", "FUN005 Count")]
    [InlineData("object", "", "FUN005 Count")]
    [InlineData("int", "", "FUN005 Count")]
    [InlineData("Stream", "class, ", "FUN005 Count")]
    [InlineData("Stream", "IDisposable, ", "FUN005 Count")]
    [InlineData("Stream", "")]
    [InlineData("IComparable", "class, ")]
    public void A_twin_needs_inherited_constraints_that_can_be_written(string argument, string others, params string[] underlined) => Assert.Equal(underlined, new Build($$"""
        abstract class Base<T> { public abstract int Count<U>(U[] items) where U : {{others}}T; }
        sealed partial class Derived : Base<{{argument}}>
        {
        #pragma warning disable FUN041
            [Fuse] public override int Count<U>(U[] items) => items.Count(item => Equals(item, 1));
        }
        """).Run().AssertCompiles().Underlined);
}
