namespace Functional.Snapshots.TailRec;

public class MutualTests
{
    private const string Parity = """
        [TailRec] static bool IsEven(int n) => n == 0 || IsOdd(n - 1, "odd");
        [TailRec] static bool IsOdd(long n, string name) => n != 0 && IsEven((int)n - name.Length + 2);
        """;

    [Fact]
    public void Methods_with_different_parameters() => Deep.Converts(Parity + """
        [TailRec] static void A<T>(int n, T x, List<Func<int>> all) { all.Add(() => n); if (n > 0) B(all, x, n - 1); }
        [TailRec] static void B<T>(List<Func<int>> all, T x, int n) { if (n % 3 == 1) B(all, x, n - 1); else C(n, x, all, n); }
        [TailRec] static void C<T>(int unused, T x, List<Func<int>> all, int n) => A(n, x, all);
        [TailRec] static T Left<T>(int n, ref int count, T x) => n == 0 ? x : Right(ref count, x, n - 1);
        [TailRec] static U Right<U>(ref int count, U x, int n) { count++; return Left(n, ref count, x); }
        static object Run()
        {
            List<Func<int>> all = [];
            int count = 0;
            B(all, "x", N);
            return (IsEven(N), IsOdd(N, "odd"), all.Sum(f => (long)f()), Left(N, ref count, 'c'), count);
        }
        """);

    [Fact]
    public void One_method_takes_values_by_in_and_the_other_swaps_references() => Deep.Converts("""
        [TailRec] static int A(int n, in int x, int[] xs) => n == 0 ? x : B(n - 1, ref xs[0], ref xs[1], xs);
        [TailRec] static int B(int n, ref int a, ref int b, int[] xs) => ++a % 3 == 0 ? A(n, a + b, xs) : B(n, ref b, ref a, xs);
        static object Run() => A(N, 0, [0, 1]);
        """);

    [Fact]
    public void Static_and_instance_methods_in_files_with_different_usings() => Deep.Converts(new Build(
        """
        using Number = System.Int32;
        static class Probe { static object Run() => (new Machine().Run(200_000), new Machine().Own(200_000)); }
        partial class Machine
        {
            int _steps;
            [TailRec] public int Run(Number n) => n == 0 ? _steps + sizeof(Number) : Step(this, n);
            [TailRec] public int Own(int n) => n == 0 ? _steps : Other(n);
            [TailRec] int Other(int n) { _steps++; return Own(n - 1); }
        }
        """,
        """
        using Number = System.Int64;
        partial class Machine
        {
            [TailRec] static int Step(Machine machine, Number n) { machine._steps += sizeof(Number); return machine.Run((int)n - 1); }
        }
        """));

    [Fact]
    public void A_loop_allocates_nothing() => Assert.Equal("0", Deep.Program(Parity + """
        [TailRec] static int Left(int n, ref int count) => n == 0 ? count : Right(ref count, n - 1);
        [TailRec] static int Right(ref int count, int n) => Left(n, ref count);
        static long Bytes() { int count = 0; long before = GC.GetAllocatedBytesForCurrentThread(); IsEven(100); Left(100, ref count); return GC.GetAllocatedBytesForCurrentThread() - before; }
        static object Run() { Bytes(); return Bytes(); }
        """).Run().AssertClean().Execute().Result);
}
