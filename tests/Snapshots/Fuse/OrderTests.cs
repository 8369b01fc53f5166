namespace Functional.Snapshots.Fuse;

/// <summary>What runs, and in what order: arguments, pulls, disposals, and the functions that LINQ leaves out.</summary>
public sealed class OrderTests
{
    private const string Noisy = """
        static IEnumerable<int> Noisy(string name, int count) => new Source(name, count);

        sealed class Source(string name, int count) : IEnumerable<int>, IEnumerator<int>
        {
            public int Current { get; private set; }
            object IEnumerator.Current => Current;
            public IEnumerator<int> GetEnumerator() { Note($"open:{name}"); return this; }
            IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
            public bool MoveNext() { Note($"pull:{name}"); return ++Current <= count; }
            public void Dispose() => Note($"dispose:{name}");
            public void Reset() { }
        }
        """;

    [Theory]
    [InlineData("Noisy(\"a\", 9).Take(2).Sum()", "3", "open:a pull:a pull:a dispose:a")]
    [InlineData("Noisy(\"a\", 9).Where(x => x > 0).Take(n - 3).Sum()", "0", "")]
    [InlineData("Noisy(\"a\", 9).ToSeq().Truncate(-1).Sum()", "0", "")]
    [InlineData("Noisy(\"a\", 1).ToSeq().Take(2).Sum()", "throws InvalidOperationException", "open:a pull:a pull:a dispose:a")]
    [InlineData("Noisy(\"a\", 1).Skip(int.MaxValue).Take(int.MaxValue).Sum()", "0", "open:a pull:a pull:a dispose:a")]
    [InlineData("Noisy(\"a\", 9).Sum(x => 1 / (x - 1))", "throws DivideByZeroException", "open:a pull:a dispose:a")]
    [InlineData("Noisy(\"a\", 1).Zip(Noisy(\"b\", 9), (a, b) => a + b).Sum()", "2", "open:a open:b pull:a pull:b pull:a dispose:b dispose:a")]
    [InlineData("Noisy(\"a\", 1).Where(x => x > 0).Zip(Noisy(\"b\", 9), (a, b) => a + b).Sum()", "2", "open:b open:a pull:a pull:b pull:a dispose:a dispose:b")]
    [InlineData("Noisy(\"a\", 1).ToSeq().Zip(Noisy(\"b\", 9)).Length()", "1", "open:a pull:a open:b pull:b pull:a pull:b dispose:a dispose:b")]
    [InlineData("Noisy(\"a\", 9).SelectMany(_ => Noisy(\"b\", 9)).First()", "1", "open:a pull:a open:b pull:b dispose:b dispose:a")]
    [InlineData("Noisy(\"a\", 0).ToSeq().Append(Noisy(\"b\", 1)).Map(x => Note(x)).Sum()", "1", "open:a pull:a dispose:a open:b pull:b 1 pull:b dispose:b")]
    [InlineData("xs.Take(2).SelectMany(x => xs.Take(1).Append(x)).Zip(Noisy(\"b\", 9).Select(b => b), (a, b) => a * b).Sum()", "22", "open:b pull:b pull:b pull:b pull:b dispose:b")]
    [InlineData("Noisy(\"a\", 9).Select(x => x == 2 ? double.NaN : x).Min()", "NaN", "open:a pull:a pull:a dispose:a")]
    public void Sources_are_opened_pulled_and_disposed_as_before(string pipeline, string result, string log) =>
        Assert.Equal(new Outcome(result, log), Fused.Wholly(Fused.Method($"return {pipeline};", Noisy)));

    [Theory]
    [InlineData("xs.Select(x => Note(x)).Skip(6).Sum()", "8", "2 6")]
    [InlineData("xs.ToList().Select(x => Note(x)).Last()", "6", "6")]
    [InlineData("xs.Select(x => Note(x)).ElementAt(n)", "1", "1")]
    [InlineData("xs.Where(x => x > 2).Select(x => Note(x)).ElementAt(2)", "5", "5")]
    [InlineData("xs.Select(x => Note(x)).Any()", "True", "")]
    [InlineData("xs.Take(2).Select(x => Note(x)).Count()", "2", "3 1")]
    [InlineData("xs.Where(x => Note(x) > 6).Last()", "9", "6 2 9")]
    [InlineData("xs.Last(x => Note(x) > 6)", "9", "6 2 9")]
    [InlineData("\"abc\".Select(c => Note(c)).Skip(2).First()", "c", "c")]
    [InlineData("\"abc\".Select(c => Note(c)).Skip(2).ToArray()", "[c]", "a b c")]
    [InlineData("xs.Take(3).ToSeq().Map(x => Note(x)).Skip(2).Sum()", "4", "3 1 4")]
    [InlineData("Seq.Initialize(5, i => Note(i)).Skip(2).Skip(1).Sum()", "7", "2 3 4")]
    [InlineData("Seq.Initialize(5, i => Note(i)).Length()", "5", "")]
    [InlineData("Enumerable.Range(0, int.MaxValue).Select(x => x).Last()", "2147483646", "")]
    public void A_function_runs_for_the_items_that_it_ran_for(string pipeline, string result, string log) =>
        Assert.Equal(new Outcome(result, log), Fused.Wholly(Fused.Method($"return {pipeline};")));

    [Theory]
    [InlineData("Note(xs).Skip(Note(1)).Where(x => Note(x) > 0).Take(Note(2)).Sum()", "5", "System.Int32[] 1 2 1 4")]
    [InlineData("((int[])null!).Skip(Note(1)).Take(Note(2)).Sum()", "throws ArgumentNullException", "1")]
    [InlineData("xs.ToSeq().Take(Note(-1)).Truncate(Note(2)).Sum()", "throws ArgumentException", "-1")]
    [InlineData("n > 5 && xs.Take(Note(1)).Any(x => x > 0)", "False", "")]
    [InlineData("xs.ToSeq().Skip(99).Truncate(n - 3).Sum()", "0", "")]
    [InlineData("(xs?.Where(x => x > n).Sum(), ((int[]?)null)?.Take(Note(1)).Sum())", "(24, null)", "")]
    [InlineData("Tuple.Create(xs.AsEnumerable())?.Item1.Select(x => x).ToList()", "[3, 1, 4, 1, 5, 9, 2, 6]", "")]
    public void Arguments_run_once_in_order_and_only_if_reached(string pipeline, string result, string log) =>
        Assert.Equal(new Outcome(result, log), Fused.Wholly(Fused.Method($"return {pipeline};")));

    [Theory]
    [InlineData("list.Where(x => Grow(list)).Sum()", "throws InvalidOperationException")]
    [InlineData("list.ToSeq().Exists(x => !Grow(list))", "throws InvalidOperationException")]
    [InlineData("list.Where(x => Grow(list)).ToArray()", "[1, 2]")]
    [InlineData("list.Count(x => Grow(list))", "2")]
    [InlineData("list.Take(5).Where(x => Grow(list)).Sum()", "3")]
    [InlineData("((IEnumerable<int>)list).Where(x => Grow(list)).Sum()", "throws InvalidOperationException")]
    [InlineData("((IEnumerable<int>)list).Where(x => Grow(list)).Count()", "2")]
    public void A_list_that_changes_is_noticed_where_it_was(string pipeline, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method($"List<int> list = [1, 2]; return {pipeline};", "static bool Grow(List<int> list) { list.Add(0); return true; }")).Result);

    [Theory]
    [InlineData("List<int>", "items", "[]")]
    [InlineData("HashSet<int>", "items", "[]")]
    [InlineData("List<int>", "items.AsEnumerable()", "[]")]
    [InlineData("SortedSet<int>", "items", "throws InvalidOperationException")]
    public void A_collection_that_was_empty_when_it_was_opened_notices_a_change_only_if_it_did(string type, string second, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method($"{type} items = []; return xs.Select(x => {{ items.Add(x); return x; }}).Zip({second}).ToList();")).Result);

    [Theory]
    [InlineData("yield return \"plain\";", "plain", "FUN040 OfType")]
    [InlineData("return GetEnumerator();", "generic")]
    public void OfType_reads_the_interface_that_is_not_generic(string body, string expected, params string[] notes)
    {
        var program = Fused.Method("return new Bag().OfType<string>().Single();", types: $$"""
            sealed class Bag : IEnumerable<object>
            {
                public IEnumerator<object> GetEnumerator() { yield return "generic"; }
                IEnumerator IEnumerable.GetEnumerator() { {{body}} }
            }
            """);

        Assert.Equal(notes, program.Run().Underlined);
        Assert.Equal(expected, Outcome.SameWithAndWithout(program).Result);
    }

    [Fact]
    public void A_source_that_LINQ_reads_by_index_runs_the_pipeline_as_written()
    {
        var outcome = Fused.Wholly(Fused.Program("""
            public static object? Run() => (Third([1, 2, 3]), Third(new[] { 1, 2, 3 }.Select(x => Note(-x))), Third("abc".Select(c => (int)c).ToHashSet()));

            [Fuse]
            private static int Third(IEnumerable<int> items) => items.Select(x => Note(x)).Skip(2).Sum();
            """));

        Assert.Equal(new Outcome("(3, -3, 99)", "3 -3 -3 97 98 99"), outcome);
    }

    [Fact]
    public void A_list_that_Concat_returns_is_not_enumerated_for_its_single_item()
    {
        var outcome = Outcome.SameWithAndWithout(Fused.Method("return xs.Take(n - 3).Concat(Watched()).Single();", "static IEnumerable<int> Watched() => new Watched { 7 };", """
            sealed class Watched : System.Collections.ObjectModel.Collection<int>, IEnumerable<int>
            {
                IEnumerator<int> IEnumerable<int>.GetEnumerator() => throw new InvalidOperationException();
            }
            """));

        Assert.Equal("7", outcome.Result);
    }

    [Fact]
    public void A_default_ImmutableArray_throws_when_LINQ_counts_it() => Assert.Equal(
        new Outcome("throws InvalidOperationException", ""),
        Outcome.SameWithAndWithout(Fused.Method("return default(ImmutableArray<int>).Prepend(n).Select(x => Note(x)).ToList();")));

    [Theory]
    [InlineData("list.Prepend(1)", "list.Clear()", "ToList", "[1, 0]")]
    [InlineData("xs.Take(1).Concat(list)", "list.Add(2)", "ToArray", "throws IndexOutOfRangeException")]
    [InlineData("xs.Take(1).Concat((IEnumerable<int>)list)", "list.Clear()", "ToArray", "[3, 0]")]
    [InlineData("new int[0].Where(x => x > 0).Append(1).Concat(list)", "list.Clear()", "ToList", "[1, 0]")]
    [InlineData("set.Prepend(1).Select(x => x)", "set.Clear()", "ToArray", "[1, 0]")]
    public void A_join_is_counted_before_a_function_resizes_its_part(string join, string change, string sink, string expected) => Assert.Equal(
        expected,
        Outcome.SameWithAndWithout(Fused.Method(
            $"List<int> list = [7]; HashSet<int> set = [7]; return {join}.Select(x => {{ if (n-- == 3) {change}; return x; }}).{sink}();")).Result);

    [Theory]
    [InlineData("Skip(most).ElementAtOrDefault(2)", "0", "")]
    [InlineData("Skip(most).Skip(n).FirstOrDefault()", "0", "")]
    [InlineData("Skip(int.MaxValue).Select(x => x + most).Skip(1).Any()", "False", "")]
    [InlineData("Skip(n).Skip(-most).ElementAt(1)", "5", "3 1 4 1 5")]
    public void Skips_whose_sum_overflows_read_nothing(string ending, string result, string log) => Assert.Equal(
        new Outcome(result, log),
        Fused.Wholly(Fused.Method($"int most = int.MaxValue; return xs.Where(x => Note(x) > 0).{ending};")));

    [Theory]
    [InlineData("xs.Where(x => (xs[^1] = 8) > 0).Where(x => x == 6).Last()", "8")]
    [InlineData("list.Where(x => (list[^1] = 8) > 0).Select(x => -x).LastOrDefault()", "-8")]
    [InlineData("xs.Last(x => (xs[^1] = 8) > 0)", "6")]
    [InlineData("xs.Where(x => (xs[0] = 8) > 0).First()", "3")]
    public void An_item_that_a_predicate_overwrites_is_read_again_where_it_was(string pipeline, string expected) =>
        Assert.Equal(expected, Fused.Wholly(Fused.Method($"List<int> list = [.. xs]; return {pipeline};")).Result);

    [Theory]
    [InlineData("list.Concat(new int[0])")]
    [InlineData("((IEnumerable)list).Cast<int>()")]
    public void An_operator_that_returns_its_list_leaves_it_to_be_read_as_a_span(string source) => Assert.Equal("2", Outcome.SameWithAndWithout(
        Fused.Method($"List<int> list = [1, 2]; return {source}.Count(x => {{ list.Add(x); return true; }});")).Result);

    [Fact]
    public void A_default_ImmutableArray_is_not_opened_if_all_that_is_taken_is_skipped() =>
        Assert.Equal("0", Outcome.SameWithAndWithout(Fused.Method("return default(ImmutableArray<int>).Take(n).Skip(n).Sum(x => x);")).Result);

    // Some versions of .NET 10 throw here: dotnet/runtime#123284.
    [Fact]
    public void A_join_takes_a_part_that_skips_past_its_end() =>
        Assert.Equal("[3]", Fused.Method("return xs.Skip(99).Concat(new[] { n }).ToArray();").Run().AssertClean().Execute().Result);

    [Fact]
    public void An_exception_of_the_users_own_may_have_an_effect() => Assert.Equal(new Outcome("1", "6"), Outcome.SameWithAndWithout(Fused.Method(
        "return xs.Select(x => new LoudException(x)).Skip(7).ToArray().Length;",
        types: "namespace System { sealed class LoudException(int x) : Exception($\"{Note(x)}\"); }")));

    [Fact]
    public void A_struct_enumerator_that_may_not_be_used_is_read_through_the_interface() => Assert.Equal("6", Fused.Wholly(Fused.Method(
        "return new Bag().Sum(x => x * n);",
        types: """
        sealed class Bag : IEnumerable<int>
        {
            [Obsolete("No.", error: true)] public List<int>.Enumerator GetEnumerator() => new List<int> { 2 }.GetEnumerator();
            [Obsolete] IEnumerator<int> IEnumerable<int>.GetEnumerator() => GetEnumerator();
            [Obsolete] IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
        }
        """)).Result);

    [Fact]
    public void A_collection_whose_interface_enumerates_something_else_is_read_through_it()
    {
        var outcome = Fused.Wholly(Fused.Method("return new TwoFaced().Sum(x => x);", types: """
            sealed class TwoFaced : IEnumerable<int>
            {
                public List<int>.Enumerator GetEnumerator() => new List<int> { 1 }.GetEnumerator();
                IEnumerator<int> IEnumerable<int>.GetEnumerator() => new List<int> { 2 }.GetEnumerator();
                IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
            }
            """));

        Assert.Equal("2", outcome.Result);
    }
}
