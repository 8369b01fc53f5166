namespace Functional.Snapshots.TailRec;

public class ReceiverTests
{
    private const string Chain = """
        sealed partial class Node(Node? next, int value)
        {
            public static Node Of(int n) { Node? node = null; for (int i = 0; i < n; i++) node = new Node(node, i); return node!; }
            [TailRec] public long Sum(long s) => next is null ? s + value : next.Sum(s + value);
            [TailRec] public int Same(int n) => n == 0 ? value : this.Same(n - 1);
            [TailRec] public int Falls(int n) => next!.Falls(next is null ? Log.Note(n) * 0 : n);
        }
        """;

    [Fact]
    public void Another_instance() => Deep.Converts("static object Run() => (Node.Of(N).Sum(0), Node.Of(3).Same(N));", Chain);

    [Fact]
    public void A_null_receiver_throws_after_the_arguments_have_run() =>
        Deep.ConvertsLikeShallow("throws NullReferenceException", "static object Run() => Node.Of(N).Falls(1);", Chain);

    [Fact]
    public void Structs_are_changed_in_place_or_copied_as_before() => Deep.Converts("""
        static object Run()
        {
            Counter a = default, b = default;
            var all = new Counter[3];
            a.Up(N);
            all[0].Hop(N, all);
            return (a.Value, a.Read(N), all.Select(c => c.Value), b.Copies(N), b.Value, b.Frozen(N), Counter.Fixed.Value, new Pair(0, 1).Step(N), new Reader(new int[N]).Count(0));
        }
        """, """
        partial struct Counter
        {
            public static readonly Counter Fixed = new();
            public int Value;
            [TailRec] public void Up(int n) { Value++; if (n > 0) Up(n - 1); }
            [TailRec] public readonly int Read(int n) => n == 0 ? Value : Read(n - 1);
            [TailRec] public void Hop(int n, Counter[] all) { Value += n; if (n > 0) all[n % 3].Hop(n - 1, all); }
            [TailRec] public int Copies(int n) { Value++; var copy = this; return n == 0 ? Value : n % 2 == 0 ? copy.Copies(n - 1 + (copy.Value++ * 0)) : Copies(n - 1); }
            [TailRec] public int Frozen(int n) { Value++; return n == 0 ? Value : Fixed.Frozen(n - 1); }
        }

        readonly partial struct Pair(long a, long b)
        {
            [TailRec] public long Step(int n) => n == 0 ? a : new Pair(b, a + b).Step(n - 1);
        }

        ref partial struct Reader(ReadOnlySpan<int> items)
        {
            private readonly ReadOnlySpan<int> _items = items;
            [TailRec] public int Count(int seen) => _items.IsEmpty ? seen : new Reader(_items[1..]).Count(seen + 1);
        }
        """);

    [Fact]
    public void Both_kinds_of_extension_method() => Deep.Converts("""
        static object Run()
        {
            int a = 0, b = 0;
            a.Bump(N);
            b.Raise(N);
            return (N.Down(0), a, b, N.Twice(0), N.Held(() => 0), int.Static(N), new[] { "x" }.Wait(N), N.Ping(), "".Own(1, N), "s".Classic(N));
        }
        """, """
        static partial class Extensions
        {
            [TailRec] public static long Down(this int n, long s) => n == 0 ? s : n % 2 == 0 ? (n - 1).Down(s + n) : Down(n - 1, s + 1);
            [TailRec] public static void Bump(this ref int x, int n) { x++; if (n > 0) x.Bump(n - 1); }
            [TailRec] public static T Classic<T>(this T x, int n) => n == 0 ? x : x.Classic(n - 1);

            extension(int n)
            {
                [TailRec] public long Twice(long s) => n == 0 ? s : n % 2 == 0 ? (n - 1).Twice(s + n) : Extensions.Twice(n - 1, s);
                [TailRec] public int Held(Func<int> f) => n == 0 ? f() : (n - 1).Held(() => n);
                [TailRec] public static int Static(int k) => k == 0 ? 1 : int.Static(k - 1);
                [TailRec] public int Ping() => n == 0 ? 0 : ((long)n - 1).Pong();
            }

            extension(long n) { [TailRec] public int Pong() => n == 0 ? 1 : ((int)n - 1).Ping(); }
            extension(ref int x) { [TailRec] public void Raise(int n) { x++; if (n > 0) x.Raise(n - 1); } }
            extension(string text) { [TailRec] public T Own<T>(T x, int n) => n == 0 ? x : text.Own(x, n - 1); }
            extension<T>(T[] items) { [TailRec] public T Wait(int n) => n == 0 ? items[0] : new[] { items[0] }.Wait(n - 1); }
        }
        """);

    [Fact]
    public void Methods_that_nothing_can_override() => Deep.Converts("static object Run() => (new Leaf().Walk(N), ((IWalk)new Leaf()).Sealed(N), IWalk.Static(N), new Leaf().Part(N));", """
        partial interface IWalk
        {
            [TailRec] sealed int Sealed(int n) => n == 0 ? 1 : Sealed(n - 1);
            [TailRec] static int Static(int n) => n == 0 ? 2 : Static(n - 1);
        }

        class Root { public virtual int Walk(int n) => 7; }

        partial class Leaf : Root, IWalk
        {
            [TailRec] public sealed override int Walk(int n) => n == 0 ? 1 + base.Walk(n) : Walk(n - 1);
            [TailRec] public partial int Part(int n, int k = 4);
            public partial int Part(int n, int k) => n == 0 ? k : Part(n - 1);
        }
        """);

    [Fact]
    public void Extension_members_that_keep_their_receiver_share_a_loop() => Deep.Converts("""
        static object Run()
        {
            int count = 0;
            count.Raise(N);
            return (count, "ab".Held(N, () => 0), "ab".Ping(N).Result, new[] { 'x' }.First(N, "y"), List<byte>.Name(N));
        }
        """, """
        static partial class Extensions
        {
            extension(ref int x)
            {
                [TailRec] public void Raise(int n) { x++; if (n > 0) x.Again(n - 1); }
                [TailRec] void Again(int n) => x.Raise(n);
            }

            extension(string text)
            {
                [TailRec] public int Held(int n, Func<int> f) => n == 0 ? f() : text.Held(n - 1, () => n + text.Length);
                [TailRec] public async Task<int> Ping(int n) => n == 0 ? text.Length : await text.Pong(n - 1);
                [TailRec] async Task<int> Pong(int n) => await text.Ping(n);
            }

            extension<T>(T[] items)
            {
                [TailRec] public (T, U) First<U>(int n, U other) => n == 0 ? (items[0], other) : items.Second(n - 1, other);
                [TailRec] (T, U) Second<U>(int n, U other) => items.First(n, other);
            }

            extension<T>(List<T>)
            {
                [TailRec] public static string Name(int n) => n == 0 ? typeof(T).Name : List<T>.Other(n - 1);
                [TailRec] static string Other(int n) => List<T>.Name(n);
            }
        }
        """);

    [Fact]
    public void A_local_function_sees_a_variable_that_is_declared_after_a_null_test() => Deep.Converts("static object Run() => new Node(N).Count(0);", """
        sealed partial class Node(int left)
        {
            Node? Next => left == 0 ? null : new Node(left - 1);
            [TailRec] public int Count(int seen) { return Next?.Count(seen is var before ? More() : 0) ?? seen; int More() => before + 1; }
        }
        """);
}
