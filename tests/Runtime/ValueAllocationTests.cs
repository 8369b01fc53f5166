using Functional.Tests.Support;

namespace Functional.Tests;

public class ValueAllocationTests
{
    private static readonly ConsList<int> Thousand = Seq.Range(0, 1_000).ToConsList();

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void Option_chains_allocate_nothing(int start) => Allocation.AssertNone(() => Some(start)
        .Filter(x => x % 2 == 0)
        .Map(x => x * 1.5)
        .Bind(x => x > 1 ? Some("text") : None)
        .OrElseWith(() => Some("other"))
        .SelectMany(text => Some(text.Length), (_, length) => length)
        .Match(length => length, () => 0));

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void Result_chains_allocate_nothing(int start) => Allocation.AssertNone(() => Ok<int, string>(start)
        .Bind<int>(x => x % 2 == 0 ? Ok(x) : Error("odd"))
        .Map(x => x * 1.5)
        .MapError(error => error.Length)
        .SelectMany(Ok<double, int>, (first, second) => first + second)
        .DefaultWith(error => error));

    [Fact]
    public void Comparing_values_allocates_nothing() =>
        Allocation.AssertNone(() => (Some(1) == Some(2), Ok<int, int>(1) == Error(1), Thousand.Tail == Thousand.Tail, Some(1).CompareTo(None)));

    [Fact]
    public void Reading_a_list_allocates_nothing() => Allocation.AssertNone(() =>
    {
        int total = Thousand.Fold((sum, x) => sum + x, 0) + Thousand.ToSeq().Filter(x => x > 5).Map(x => x * 2).Sum();
        for (ConsList<int> rest = Thousand; rest is [var head, .. var tail]; rest = tail)
        {
            total += head;
        }

        foreach (int item in Thousand.Skip(1).SkipWhile(x => x < 9))
        {
            total += item;
        }

        return total;
    });

    [Fact]
    public void Reading_an_Array2D_allocates_nothing()
    {
        var grid = Array2D.Create(10, 10, 1);

        Allocation.AssertNone(() => grid.ToSeq().Map(x => x * 2).Sum() + grid.Row(1)[1] + grid[2, 2]);
    }

    [Fact]
    public void Building_a_list_allocates_only_its_new_cells()
    {
        long cell = Allocation.BytesOf(() => Cons(1, Thousand));

        Assert.Equal(Allocation.BytesOf(() => Microsoft.FSharp.Collections.FSharpList<int>.Cons(1, [])), cell);
        Assert.Equal(1_000 * cell, Allocation.BytesOf(() => Thousand.Map(x => x + 1)));
        Assert.Equal(500 * cell, Allocation.BytesOf(() => Thousand.Filter(x => x % 2 == 0)));
        Assert.Equal(1_000 * cell, Allocation.BytesOf(Thousand.Reverse));
        Assert.Equal(2 * cell, Allocation.BytesOf(() => ConsList.Singleton(1).Append(Thousand)));
        Assert.Equal(3 * cell, Allocation.BytesOf(() => Thousand.UpdateAt(2, 0)));
    }
}
