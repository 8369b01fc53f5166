namespace Functional.Snapshots.TailRec;

public class SnapshotTests
{
    [Fact]
    public Task In_place() => Snapshot("""
        [TailRec]
        static long Sum(int n, long total) => n == 0 ? total : Sum(n - 1, total + n);
        """);

    [Fact]
    public Task Mutual() => Snapshot("""
        [TailRec]
        static bool IsEven(int n) => n == 0 || IsOdd(n - 1);

        [TailRec]
        static bool IsOdd(int n) => n != 0 && IsEven(n - 1);
        """);

    [Fact]
    public Task Another_receiver() => Snapshot("""
        public C? Next { get; init; }

        [TailRec]
        public int Count(int seen) => Next?.Count(seen + 1) ?? seen;
        """);

    [Fact]
    public Task Generic_under_Cons() => Snapshot("""
        [TailRec]
        static ConsList<U> Map<T, U>(ConsList<T> items, Func<T, U> f) => items switch
        {
            [var head, .. var tail] => Cons(f(head), Map(tail, f)),
            _ => [],
        };
        """);

    private static Task Snapshot(string members) => new Build($"partial class C\n{{\n{members}\n}}").Run().Snapshot();
}
