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
    [InlineData("Cast<object>()")]
    [InlineData("Map(x => x)")]
    [InlineData("MapIndexed((i, x) => x)")]
    [InlineData("Indexed()")]
    [InlineData("Filter(x => x > 0)")]
    [InlineData("Choose(x => Some(x))")]
    [InlineData("Truncate(n)")]
    [InlineData("TakeWhile(x => x > 0)")]
    [InlineData("SkipWhile(x => x < 0)")]
    [InlineData("Scan((a, x) => a + x, 0).Pairwise()")]
    [InlineData("Distinct()")]
    public void A_Seq_stage_leaves_its_ended_source_open_until_it_is_disposed(string stage) => Assert.Equal(
        new Outcome("1", "open:a pull:a open:b pull:b pull:a pull:b dispose:a dispose:b"),
        Fused.Wholly(Fused.Method($"return Noisy(\"a\", 1).ToSeq().{stage}.Zip(Noisy(\"b\", 9)).Length();", Noisy)));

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
    [InlineData("Skip(most).ElementAtOrDefault(2)", "0", "")]
    [InlineData("Skip(most).Skip(n).FirstOrDefault()", "0", "")]
    [InlineData("Skip(int.MaxValue).Select(x => x + most).Skip(1).Any()", "False", "")]
    [InlineData("Skip(n).Skip(-most).ElementAt(1)", "5", "3 1 4 1 5")]
    public void Skips_whose_sum_overflows_read_nothing(string ending, string result, string log) => Assert.Equal(
        new Outcome(result, log),
        Fused.Wholly(Fused.Method($"int most = int.MaxValue; return xs.Where(x => Note(x) > 0).{ending};")));

    // Some versions of .NET 10 throw here: dotnet/runtime#123284.
    [Fact]
    public void A_join_takes_a_part_that_skips_past_its_end() =>
        Assert.Equal("[3]", Fused.Method("return xs.Skip(99).Concat(new[] { n }).ToArray();").Run().AssertClean().Execute().Result);

    [Fact]
    public void An_exception_of_the_users_own_may_have_an_effect() => Assert.Equal(new Outcome("1", "6"), Outcome.SameWithAndWithout(Fused.Method(
        "return xs.Select(x => new LoudException(x)).Skip(7).ToArray().Length;",
        types: "namespace System { sealed class LoudException(int x) : Exception($\"{Note(x)}\"); }")));
}
