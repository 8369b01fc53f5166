namespace Functional.Snapshots.Robustness;

/// <summary>Sources that use the attributes in many ways, for tests to edit and to break.</summary>
internal static class Programs
{
    public const string Twins = """
        namespace App;

        static partial class Numbers
        {
            [TailRec]
            public static long Sum(int n, long total = 0) => n == 0 ? total : Sum(n - 1, total + n);

            [TailRec]
            static bool Even(int n) { if (n == 0) return true; return Odd(n - 1); }

            [TailRec]
            static bool Odd(int n) => n switch { 0 => false, var left => Even(left - 1) };

            [TailRec]
            static ConsList<T> Copy<T>(ConsList<T> items) => items is [var head, .. var tail] ? Cons(head, Copy(tail)) : [];

            [TailRec]
            static async Task<int> Wait(int n) { await Task.Yield(); return n == 0 ? 0 : await Wait(n - 1); }

            [Unfold] static (int, int) CountStep(int n) => (n, n + 1);

            [Curry] static int Add(int a, int b) => a + b;

            [Fuse]
            public static int Squares(int[] xs, int floor) => xs.Where(x => x > floor).Select(x => x * x).Sum();

            [Fuse]
            static List<long> Query(IEnumerable<int> xs, List<long> ys) => (from x in xs let z = x * 2 from y in ys where y > z orderby y select y + z).Take(3).ToList();

            [Fuse, TailRec]
            static int Rounds(int[] xs, int n)
            {
                foreach (var (a, b) in xs.Zip(xs.SelectMany(x => xs.Skip(x)))) { if (a == b) break; n -= xs?.Count(x => x > a) ?? 0; }
                return n < 0 ? Count(n).Map(Add(1)).Take(2).Fold((s, x) => { var y = x; return s ^ y; }, 0) : Rounds(xs!, n - 1);
            }
        }
        """;

    public const string Recursion = """
        using System.Text;
        namespace App;
        partial class C<T>(C<T>? next)
        {
            [TailRec] static bool A(int n, ref int r, params int[] xs) => n switch { 0 => true, > 5 when r > 0 => B(n - 1, ref r), _ => n > 0 && A(n: n - 1, r: ref xs[0]) };
            [TailRec] static bool B(in int n, ref int r) { Span<int> s = stackalloc int[2]; foreach (var x in s) { return checked(A(n + x, ref r, 1, 2)); } return false; }
            [TailRec] async Task<U> D<U>(U u) { Func<U> f = () => u; return next is null ? f() : await next.D(u).ConfigureAwait(false); }
            [TailRec] IEnumerable<string> E(int n) { yield return $"{n:x}"; foreach (var x in next?.E(n) ?? []) yield return x; }
            [TailRec] static ConsList<int> G(ConsList<int> xs) => xs is [var h, .. var t] ? Cons(h, G(t)) : [];
        }
        """;

    public const string Declarations = """
        namespace App;

        static partial class Numbers
        {
            [Unfold] public static (int, int) CountStep(int n = 0) => (n, n + 1);
            [Unfold("Halves")] static Option<(T, (T, int))> Halve<T>(T x, int left) where T : struct => left == 0 ? None : Some((x, (x, left - 1)));
            [Curry] public static int Add(int a, int b) => a + b;
            [Curry, Curry("Backwards", Reverse = true)] static void Put(List<string> lines, string line, int[] counts) { lines.Add(line); }
            extension<T>(T[] items) { [Curry] public T At(int a, int b) => items[a + b]; [Unfold] public (T, int) Walk(int at) => (items[at], at); }
            partial struct Point(int x) { [Curry] int Scale(int a, int b) => x * a * b; }
        }
        """;

    /// <summary>Gives two files of declarations, whatever stands in other files.</summary>
    public const string IntactDeclarations = "partial class Intact { [Curry] int Add(int a, int b) => a + b; [Unfold] (int, int) CountStep(int n) => (n, n); }";

    /// <summary>Gives two twins, whatever stands in other files.</summary>
    public const string Intact = """
        static partial class Intact
        {
            [TailRec] public static int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b);

            [Fuse] public static int Above(int[] xs, int floor) => xs.Count(x => x > floor);
        }
        """;
}
