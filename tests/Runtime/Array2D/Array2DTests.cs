using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests;

public class Array2DTests
{
    [Fact]
    public void A_row_is_a_view_and_a_slice_is_a_copy()
    {
        Array2D<int> grid = Grid();
        Array2D<int> slice = grid.Slice(0, 2, 2, 2);
        grid.Row(0).Fill(7);
        grid[1, 1]++;

        Assert.Equal([-9, -8, -7, 7, 7, 7, 12, 12, 13], grid.AsSpan().ToArray());
        Assert.Equal(Array2D.OfRows([[2, 3], [12, 13]]), slice);
    }

    [Fact]
    public void Copies_share_nothing()
    {
        Array2D<int> grid = Grid();
        grid.Copy()[0, 1] = 99;
        grid.Rebase()[0, 0] = 99;
        grid.ToRectangularArray()[0, 1] = 99;

        Assert.Equal(Grid(), grid);
    }

    [Fact]
    public void An_overlapping_copy_moves_the_items_as_they_were() => Gen.Int[0, 3].Array[6].Check(numbers =>
    {
        Array2D<int> actual = Array2D.InitializeBased(-1, -1, 7, 7, (i, j) => (i * 10) + j);
        Array2D<int> expected = actual.Copy();
        actual.Copy().CopyTo(numbers[0], numbers[1], expected, numbers[2], numbers[3], numbers[4], numbers[5]);
        actual.CopyTo(numbers[0], numbers[1], actual, numbers[2], numbers[3], numbers[4], numbers[5]);

        Assert.Equal(expected, actual);
    });

    [Fact]
    public void Indices_can_reach_both_ends_of_int()
    {
        var corner = Array2D.InitializeBased(int.MaxValue - 1, int.MinValue, 2, 2, (i, j) => (i, j));

        Assert.Equal((int.MaxValue, int.MinValue + 1), corner[int.MaxValue, int.MinValue + 1]);
        Assert.Equal(corner, corner.MapIndexed((i, j, _) => (i, j)));
        Assert.Equal(corner.Rebase(), corner.Slice(int.MaxValue - 1, int.MinValue, 2, 2));
        Assert.Throws<IndexOutOfRangeException>(() => corner[int.MinValue, int.MinValue]);
        Assert.Throws<IndexOutOfRangeException>(() => corner[int.MaxValue, int.MaxValue]);
        Assert.Throws<ArgumentOutOfRangeException>("index1", () => corner.Row(int.MinValue).Length);
    }

    [Fact]
    public void Sizes_that_overflow_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("length2", () => Array2D.ZeroCreate<byte>(65_536, 65_536));
        Assert.Throws<ArgumentOutOfRangeException>("length1", () => Array2D.ZeroCreateBased<byte>(int.MaxValue, 0, 2, 1));
        Assert.Throws<ArgumentOutOfRangeException>("count2", () => Grid().CopyTo(0, 2, Grid(), 0, 2, 1, int.MaxValue));
        Assert.Throws<ArgumentOutOfRangeException>("length1", () => Grid().Slice(1, 1, int.MaxValue, 1));
        Assert.Throws<ArgumentOutOfRangeException>("length1", () => Grid().Slice(1, 1, -1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("index2", () => Grid().Slice(1, 0, 1, 1));
    }

    [Fact]
    public void An_empty_dimension_keeps_the_other()
    {
        var tall = Array2D.Initialize<int>(int.MaxValue, 0, (_, _) => throw new InvalidOperationException());

        Assert.Equal(int.MaxValue, tall.MapIndexed((_, _, item) => item).Copy().Length1);
        Assert.True(tall.Row(5).IsEmpty);
        Assert.Empty(tall);
        Assert.NotEqual(Array2D.ZeroCreate<int>(0, 2), Array2D.ZeroCreate<int>(0, 3));
    }

    [Fact]
    public void Arrays_are_equal_by_shape_and_items()
    {
        Array2D<int>? nothing = null;

        Assert.True(Grid() == Grid() && Grid().Equals((object)Grid()));
        Assert.Equal(Grid().GetHashCode(), Grid().GetHashCode());
        Assert.True(Grid() != Grid().Rebase() && Grid() != Grid().Map(x => -x) && Grid() != nothing && nothing != Grid());
        Assert.True(Array2D.Create(2, 3, 0) != Array2D.Create(3, 2, 0));
        Assert.True(Array2D.Create(1, 1, double.NaN) == Array2D.Create(1, 1, double.NaN));
    }

    [Fact]
    public void A_covariant_array_converts_to_one_that_takes_any_item()
    {
        object[,] covariant = new[,] { { "a", "b" } };
        Array2D<object> array = covariant.ToArray2D();
        array[0, 1] = 1;

        Assert.Equal(["a", 1], array.ToSeq().ToArray());
    }

    [Fact]
    public void Ragged_rows_are_refused() => Assert.Throws<ArgumentException>("rows", () => Array2D.OfRows([[1, 2], [3]]));

    private static Array2D<int> Grid() => Array2D.InitializeBased(-1, 1, 3, 3, (i, j) => (i * 10) + j);
}
