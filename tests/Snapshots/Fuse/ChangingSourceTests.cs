namespace Functional.Snapshots.Fuse;

/// <summary>A source that the pipeline's own functions change.</summary>
public sealed class ChangingSourceTests
{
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
}
