namespace Functional.Snapshots.TailRec;

public class PositionTests
{
    [Fact]
    public void Returns_and_expressions() => Deep.Converts("""
        [TailRec] static long Arrow(int n, long s) => n == 0 ? s : Arrow(n - 1, s + n);
        [TailRec] static long Block(int n, long s) { if (n > 0) return Block(n - 1, s + n); else return s; }
        [TailRec] static long First(int n, long s) => n > 0 ? (n % 2 == 0 ? First(n - 1, s + 1) : ((First(n - 1, s + 2)))) : s;
        [TailRec] static bool And(int n) => n >= 0 && (n == 0 || And(n - 1));
        [TailRec] static string Coalesce(int n) => (n == 0 ? "end" : null) ?? Coalesce(n - 1)!;
        [TailRec] static long Lifted(int n) => (n == 0 ? 7 : (int?)null) ?? (long)Lifted(n - 1);
        [TailRec] static int Throws(int n) => n < 0 ? throw new ArgumentException() : n == 0 ? 1 : Throws(n - 1);
        static object Run() => (Arrow(N, 0), Block(N, 0), First(N, 0), And(N), And(-1), Coalesce(N), Lifted(N), Throws(N));
        """);

    [Fact]
    public void Switches() => Deep.Converts("""
        [TailRec] static long Expression(int n, long s) => (n, s % 3) switch
        {
            (0, _) => s,
            (var m, 0) when m > 5 => Expression(m - 1, s + 1),
            (var m, 1) => m switch { < 9 => Expression(m - 1, s), _ when s < 0 => 0, _ => Expression(m - 1, s + m) },
            _ => Expression(n - 1, s + 2),
        };
        [TailRec] static int Exhaustive(int n) => (n == 0) switch { true => 5, false => Exhaustive(n - 1) };
        [TailRec] static int Statement(int n) { switch (n % 2) { case 0 when n == 0: return 1; case 0: goto default; default: return Statement(n - 1); } }
        [TailRec] static int Implicit(Count c) => c switch { { Value: 0 } => 3, var other => Implicit(new Count(other.Value - 1)) };
        static object Run() => (Expression(N, 0), Exhaustive(N), Statement(N), Implicit(new Count(N)));
        """, "record Count(int Value) { public static implicit operator int(Count c) => Log.Note(c.Value); }");

    [Fact]
    public void A_switch_without_a_match_throws_with_the_value() => Deep.ConvertsLikeShallow("0", """
        #pragma warning disable CS8509
        [TailRec] static int F(int n) => n switch { > 0 => F(n - 1) };
        static object? Run() { try { return F(N); } catch (System.Runtime.CompilerServices.SwitchExpressionException e) { return e.UnmatchedValue; } }
        """);

    [Fact]
    public void Checked_covers_the_arguments() => Deep.ConvertsLikeShallow("throws OverflowException", """
        [TailRec] static int F(int n, int s) => checked(n == 0 ? s : F(n - 1, s + (n == 1 ? int.MaxValue : 1)));
        static object Run() => F(N, 0);
        """);

    [Fact]
    public void Void_calls_with_nothing_left_to_run() => Deep.Converts("""
        static long total;
        [TailRec] static void Last(int n) { if (n == 0) return; total += n; Last(n - 1); }
        [TailRec] static void Inner(int n) { if (n > 0) { total++; Inner(n - 1); } else { total += 5; } }
        [TailRec] static void Returns(int n) { if (n % 2 == 1) { Returns(n - 1); return; } total++; if (n > 0) Returns(n - 1); }
        [TailRec] static void Breaks(int n) { switch (n) { case 0: break; default: total++; Breaks(n - 1); break; } }
        [TailRec] static void Leaves(int n) { while (n > 0) { if (n % 3 == 0) { n--; continue; } Leaves(n - 1); break; } }
        [TailRec] static void Goes(int n) { if (n > 0) { Goes(n - 1); goto end; } total++; end: ; }
        static object Run() { Last(N); Inner(N); Returns(N); Breaks(N); Leaves(N); Goes(N); return total; }
        """);

    [Fact]
    public void Null_conditional_calls() => Deep.Converts("""
        static object Run()
        {
            Node? head = null;
            for (int i = 0; i < N; i++) head = new Node(head);
            head!.Go();
            head.Skip();
            return (Node.Visits, head.Count(1), head.Find(-1), head.Find(7)?.Id);
        }
        """, """
        sealed partial class Node(Node? next)
        {
            public static int Visits;
            public readonly int Id = next is null ? 0 : next.Id + 1;
            Node? Next => next;
            Node[]? Both => next is null ? null : [next, this];
            [TailRec] public void Go() { Visits++; next?.Go(); }
            [TailRec] public void Skip() => Next?.Both?[0].Skip();
            [TailRec] public int Count(int seen) => next?.Count(seen + 1) ?? seen;
            [TailRec] public Node? Find(int id) => Id == id ? this : next?.Find(id);
        }
        """);

    [Fact]
    public void Inside_the_users_loops_and_a_catch_clause() => Deep.Converts("""
        [TailRec] static long Loops(int n, long s, int[] xs)
        {
            for (int i = 0; i < 3; i++)
            {
                foreach (var x in xs) { if (x == 1) continue; if (n % 5 == x) return Loops(n - 1, s + x, xs); }
                foreach (var c in "ab".AsSpan()) while (n % 7 == 1) return Loops(n - 1, s + c, xs);
                foreach (var y in (ConsList<int>)[3]) if (n % 4 == y) return Loops(n - 1, s - y, xs);
            }
            return n == 0 ? s : Loops(n - 1, s, xs);
        }
        [TailRec] static int Retry(int n) { try { if (n % 50_000 == 1) throw new InvalidOperationException(); } catch (InvalidOperationException) { return Retry(n - 1); } return n == 0 ? 0 : Retry(n - 1); }
        static object Run() => (Loops(N, 0, [1, 2, 3]), Retry(N));
        """);

    [Fact]
    public void Branches_keep_their_conversions() => Deep.Converts("""
        [TailRec] static double Wide(int n) => n > 0 ? Wide(n - 1) : n == 0 ? 16777217 : 1f;
        [TailRec] static object Boxed(int n) => n > 0 ? Boxed(n - 1) : n switch { 0 => 1, _ => 2.5 };
        [TailRec] static Option<int> Target(int n) => n < 0 ? None : n == 0 ? Some(1) : Target(n - 1);
        static object Run() => (Wide(N), Boxed(N).GetType().Name, Target(N));
        """);

    [Fact]
    public void Pattern_variables_and_labels_keep_their_scopes() => Deep.Converts("""
        [TailRec] static int F(object o, int newO)
        {
            { startF: if (o is string s) { o = s.Length; goto startF; } }
            { if (o is long) goto startF; startF: ; }
            while (newO == 3) return F(o, 0);
            return newO >= 0 ? (o is int v && v > 0 ? F(Less(), newO + 1) : newO) : o switch { int w => F(w, 0), long w => F((int)w, 0), _ => 0 };
            int Less() => v - 1;
        }
        static object Run() => (F(N, -1), F("four", 0));
        """);

    [Fact]
    public void Other_things_with_the_methods_name_are_not_self_calls() => Deep.Converts("""
        static int F(string s) => s.Length;
        [TailRec] static int F(int n)
        {
            if (n == 0) { Func<int, int> F = x => x + 1; return 1 + F(nameof(Probe.F).Length); }
            if (n == -1) { return 1 + F(2); static int F(int x) => x; }
            return F(n - F("x"));
        }
        static object Run() => (F(N), F(-1));
        """);

    [Fact]
    public void A_suppressed_call_stays_a_call_and_the_others_are_converted() => Deep.Converts("""
        #pragma warning disable FUN010
        [TailRec] static int Ackermann(int m, int n) => m == 0 ? n + 1 : n == 0 ? Ackermann(m - 1, 1) : Ackermann(m - 1, Ackermann(m, n - 1));
        [TailRec] static void Walk(int n, int depth) { if (n == 0) return; if (depth == 0 && n % 50_000 == 0) Walk(Log.Note(2), 1); Walk(n - 1, depth); }
        static object Run() { Walk(N, 0); return Ackermann(2, 3); }
        """);

    [Fact]
    public void Every_kind_of_caller_is_safe() => Deep.Converts("""
        [TailRec] public static long Sum(int n, long s) => n == 0 ? s : Sum(n - 1, s + n);
        static object Run() => (((Func<int, long, long>)Sum)(N, 0), typeof(Probe).GetMethod("Sum")!.Invoke(null, [N, 0L]));
        """);

    [Fact]
    public void A_null_test_can_stand_in_parentheses() => Deep.Converts(
        "static object Run() => Enumerable.Range(0, N).Aggregate(new Node(null), (next, _) => new Node(next)).Count(0);",
        "partial class Node(Node? next) { [TailRec] public int Count(int n) => (next?.Count(n + 1)) ?? n; }");
}
