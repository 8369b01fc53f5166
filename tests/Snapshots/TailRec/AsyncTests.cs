namespace Functional.Snapshots.TailRec;

public class AsyncTests
{
    [Fact]
    public void Tasks_and_value_tasks() => Deep.Converts("""
        static long total;
        [TailRec] static async Task<long> A(int n, long s) { if (n < 3) await Task.Yield(); return n == 0 ? s : await A(n - 1, s + n); }
        [TailRec] static async ValueTask<long> B(int n, long s) => n == 0 ? s : await B(n - 1, s + await Task.FromResult(n)).ConfigureAwait(false);
        [TailRec] static async Task C(int n) { if (n == 0) return; total++; await C(n - 1).ConfigureAwait(true); }
        [TailRec] static async ValueTask D(int n, List<Func<int>> all) { all.Add(() => n); if (n > 0) await D(n - 1, all); }
        [TailRec] static async Task E(int n) => await (n == 0 ? Task.Delay(1) : E(n - 1)).ConfigureAwait(false);
        [TailRec] static Task<int> Plain(int n) => n == 0 ? Task.FromResult(1) : Plain(n - 1);
        [TailRec] static async Task<bool> Even(int n) => n == 0 || await Odd(n - 1);
        [TailRec] static async Task<bool> Odd(int n) => n != 0 && await Even(n - 1);
        static object Run()
        {
            List<Func<int>> all = [];
            Task.WaitAll(C(N), D(N, all).AsTask(), E(N));
            return (A(N, 0).Result, B(N, 0).AsTask().Result, total, all.Sum(f => (long)f()), Plain(N).Result, Even(N).Result);
        }
        """);

    [Fact]
    public void Another_receiver_sees_the_async_locals_of_the_round_before() => Deep.Converts("""
        static object Run()
        {
            Node? node = null;
            for (int i = 0; i < N; i++) node = new Node(node) { Value = i };
            node!.Visit().Wait();
            return (node.Sum(0).Result, Node.Depth.Value, Node.Visits);
        }
        """, """
        sealed partial class Node(Node? next)
        {
            public static readonly AsyncLocal<int> Depth = new();
            public static int Visits;
            public int Value { get; init; }
            int Twice() => this.Value * 2;
            [TailRec] public async Task<long> Sum(long s)
            {
                if (Value % 1000 == 0) Depth.Value++;
                Func<int> read = () => Value + Local();
                return next is null ? s + Depth.Value : await next.Sum(s + read());
                int Local() => Twice();
            }
            [TailRec] public async Task Visit() { Visits++; await (next?.Visit() ?? Task.CompletedTask); }
        }
        """);

    [Fact]
    public void An_exception_faults_the_task() => Deep.ConvertsLikeShallow("(Canceled, NullReferenceException)", """
        [TailRec] static async Task Cancels(int n) { if (n == 0) throw new OperationCanceledException(); await Cancels(n - 1); }
        static object Run() => (Cancels(N).Status, new Node().Falls(N).Exception!.InnerException!.GetType().Name);
        """, "sealed partial class Node { [TailRec] public async Task Falls(int n) => await (n > 0 ? this : null)!.Falls(n - 1); }");

    [Theory]
    [InlineData("foreach (var x in tally) { }")]
    [InlineData("var (a, b) = tally;")]
    [InlineData("await tally;")]
    [InlineData("tally += 1;")]
    [InlineData("count.Raise();")]
    public void Another_receiver_is_refused_where_a_constructor_parameter_changes_in_place(string statement) => Assert.Equal(["FUN019 next.Visit()"], new Build($$"""
        #pragma warning disable CS9113
        sealed partial class Node(Node next, Tally tally, int count) { [TailRec] async Task Visit() { {{statement}} await next.Visit(); } }
        static class Counts { extension(ref int count) { public void Raise() => count++; } }
        struct Tally
        {
            int _uses;
            public IEnumerator<int> GetEnumerator() => Enumerable.Range(0, _uses++).GetEnumerator();
            public void Deconstruct(out int a, out int b) => a = b = _uses++;
            public System.Runtime.CompilerServices.TaskAwaiter GetAwaiter() => Task.Delay(_uses++).GetAwaiter();
            public void operator +=(int n) => _uses += n;
        }
        """).Run().AssertCompiles().Underlined);

    [Fact]
    public void Only_the_builders_of_the_framework_may_miss_a_call() => Assert.Equal(["FUN019 Own(n - 1)"], new Build("""
        using System.Runtime.CompilerServices;
        partial class C
        {
            [TailRec, AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))] static async ValueTask Pooled(int n) => await Pooled(n - 1);
            [TailRec, AsyncMethodBuilder(typeof(Builder))] static async Task Own(int n) => await Own(n - 1);
        }
        struct Builder
        {
            public static Builder Create() => Log.Note(default(Builder));
            public Task Task => Task.CompletedTask;
            public void Start<M>(ref M machine) where M : IAsyncStateMachine { }
            public void SetStateMachine(IAsyncStateMachine machine) { }
            public void SetResult() { }
            public void SetException(Exception exception) { }
            public void AwaitOnCompleted<A, M>(ref A awaiter, ref M machine) where A : INotifyCompletion where M : IAsyncStateMachine { }
            public void AwaitUnsafeOnCompleted<A, M>(ref A awaiter, ref M machine) where A : ICriticalNotifyCompletion where M : IAsyncStateMachine { }
        }
        """).Run().AssertCompiles().Underlined);
}
