namespace Functional.Snapshots.TailRec;

public class ConsTests
{
    [Fact]
    public void A_list_is_built_front_to_back() => Deep.Converts("""
        [TailRec] static ConsList<U> Map<T, U>(ConsList<T> xs, Func<T, U> f) => xs is [var head, .. var tail] ? Cons(f(head), Map(tail, f)) : [];
        [TailRec] static ConsList<int> Evens(ConsList<int> xs, ConsList<int> end)
        {
            if (xs.IsEmpty) return end;
            Func<int> head = () => { return xs.Head; };
            return head() % 2 == 0 ? Cons(head(), Cons(-1, Evens(xs.Tail, end))) : Evens(xs.Tail, end);
        }
        [TailRec] static ConsList<long> Down(int n) => Cons<long>(n < 3 ? Log.Note(n) : n, n == 0 ? [] : Other(n - 1));
        [TailRec] static ConsList<long> Other(int n) { Span<int> b = stackalloc int[1]; return n == 0 ? [7] : Down(n + b[0]); }
        [TailRec] static async Task<ConsList<int>> Later(int n) => n == 0 ? [] : Cons(n, await Later(n - 1));
        static long Hash<T>(ConsList<T> xs) => xs.Aggregate((long)xs.Length, (hash, x) => hash * 31 + x!.GetHashCode());
        static object Run()
        {
            ConsList<int> xs = [.. Enumerable.Range(0, N)];
            return (Hash(Map(xs, x => x * 2L)), Hash(Evens(xs, [5, 6])), Hash(Down(N)), Hash(Later(N).Result));
        }
        """);

    [Fact]
    public void A_return_from_a_fused_foreach_keeps_the_heads() => Deep.Converts("""
        [TailRec, Fuse] static ConsList<int> F(int n, int[] ends) { foreach (var end in ends.Where(x => x > n)) return [-end]; return Cons(n, F(n - 1, ends)); }
        static object Run() => (F(5, [3]), F(N, [3]).Length);
        """);
}
