namespace Functional.Snapshots.TailRec;

public class IteratorTests
{
    [Fact]
    public void A_final_foreach_takes_linear_time() => Deep.ConvertsLikeShallow("(200000, 200000, 200000, 200000, 200000, 200000)", """
        [TailRec] static IEnumerable<int> Down(int n) { if (n == 0) yield break; yield return n; foreach (var x in Down(n - 1)) yield return x; }
        [TailRec] static IEnumerable<Func<int>> Held(int n) { if (n > 0) { yield return () => n; foreach (Func<int> x in Held(n - 1)) { yield return x; } } }
        [TailRec] static IEnumerable<int> Ping(int n) { yield return n; foreach (var x in n > 1 ? Pong(n - 1, "") : []) yield return x; }
        [TailRec] static IEnumerable<int> Pong(int n, string s) { foreach (var x in Ping(n)) yield return x; }
        [TailRec] static async IAsyncEnumerable<int> Later(int n) { if (n == 0) yield break; yield return await Task.FromResult(n); await foreach (var x in Later(n - 1)) yield return x; }
        static object Run()
        {
            Node? node = null;
            for (int i = 0; i < N; i++) node = new Node(node, i);
            var twice = node!.Items();
            return (Down(N).Count(), Held(N).ToList().Select(f => f()).Distinct().Count(), Ping(N).Count(), Later(N).ToBlockingEnumerable().Count(),
                twice.Zip(twice).Distinct().Count(), new Step(N).Rest().Distinct().Count());
        }
        """, """
        sealed partial class Node(Node? next, int value)
        {
            [TailRec] public IEnumerable<int> Items() { yield return value; foreach (var x in next?.Items() ?? []) yield return x; }
        }

        partial struct Step(int left)
        {
            [TailRec] public IEnumerable<int> Rest() { if (left == 0) yield break; yield return left--; foreach (var x in left % 2 == 0 ? Rest() : new Step(left).Rest()) yield return x; }
        }
        """);

    [Fact]
    public void It_stays_lazy_and_cleans_up() => Assert.Equal(
        new Outcome("[0, 1, 2]", "0 end 1 end 2 end"),
        Outcome.SameWithAndWithout(Deep.Program("""
            [TailRec] static IEnumerable<int> From(int n) { try { yield return Log.Note(n); } finally { Log.Note("end"); } foreach (var x in From(n + 1)) yield return x; }
            static object Run() { _ = From(9); return From(0).Take(3).ToList(); }
            """)));

    [Fact]
    public void The_variables_of_the_final_foreach_stay_in_it() => Assert.Equal("[4, 3]", Outcome.SameWithAndWithout(Deep.Program("""
        [TailRec] static IEnumerable<int> F(int n) { if (n > 2) { var k = n; yield return k; } foreach (var x in n - 1 is var k and > 0 ? F(k) : []) yield return x; }
        static object Run() => F(4);
        """)).Result);

    [Fact]
    public void The_final_foreach_may_pick_a_context_and_repeat_the_token() => Deep.ConvertsLikeShallow("(200000, 200002)", """
        [TailRec] static async IAsyncEnumerable<int> A(int n) { yield return n; if (n > 1) await foreach (var x in A(n - 1).ConfigureAwait(false)) yield return x; }
        [TailRec] static async IAsyncEnumerable<bool> B(int n, [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken token = default)
        {
            yield return token.CanBeCanceled;
            await foreach (var x in (n > 0 ? B(n - 1, token) : Last()).WithCancellation(token).ConfigureAwait(false)) yield return x;
        }
        static async IAsyncEnumerable<bool> Last([System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken token = default) { yield return token.CanBeCanceled; }
        static object Run() => (A(N).ToBlockingEnumerable().Count(), B(N).ToBlockingEnumerable(new CancellationTokenSource().Token).Count(x => x));
        """);

    // A consumer that blocks the context would wait for ever.
    [Fact]
    public void An_async_sequence_posts_to_no_context_that_its_body_left() => Assert.Equal(new Outcome("True", ""), Outcome.SameWithAndWithout(Deep.Program("""
        sealed class Context : SynchronizationContext { public override void Post(SendOrPostCallback run, object? state) { Log.Note("post"); base.Post(run, state); } }
        [TailRec] static async IAsyncEnumerable<int> F<T>(int n, Task<T> start)
        {
            await start.ConfigureAwait(false);
            yield return new Func<int>(() => n)();
            if (n > 0) await foreach (var x in F(n - 1, start)) yield return x;
        }
        static object Run()
        {
            SynchronizationContext.SetSynchronizationContext(new Context());
            var start = new TaskCompletionSource<int>();
            var moved = F(0, start.Task).GetAsyncEnumerator().MoveNextAsync().AsTask();
            Task.Run(() => start.SetResult(1));
            return moved.Result;
        }
        """)));
}
