using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Functional.Tests.Support;

namespace Functional.Tests;

public class DisplayTests
{
    [Fact]
    public void An_array_shows_its_items()
    {
        Assert.Equal("seq [[0, 1], [1, 2]]", Seq.Range(0, 3).Windowed(2).ToString());
        Assert.Equal("""Some(["a", null])""", Some(new[] { "a", null }).ToString());
    }

    [Fact]
    public void An_array_that_contains_itself_is_an_error_and_not_a_stack_overflow()
    {
        var grid = Array2D.ZeroCreate<object>(1, 1);
        grid[0, 0] = grid;

        Assert.Throws<InsufficientExecutionStackException>(grid.ToString);
    }

    [Fact]
    public void Values_print_as_they_are_written()
    {
        Assert.Equal("[0, 1]", Cons(0, [1]).ToString());
        Assert.Equal("[[], [Some(1), None]]", ConsList.Create<ConsList<Option<int>>>([], [Some(1), None]).ToString());
        Assert.Equal("""["null", null, 'c']""", ConsList.Create<object?>("null", null, 'c').ToString());
        Assert.Equal(["Ok(1)", "Error(\"bad\")", "default"], new Result<int, string>[] { Ok(1), Error("bad"), default }.Select(result => result.ToString()));
        Assert.Equal("[[1, 2], [3, 4]]", Array2D.OfRows([[1, 2], [3, 4]]).ToString());
        Assert.Equal("[[7]] based at [1, -1]", Array2D.CreateBased(1, -1, 1, 1, 7).ToString());
    }

    [Fact]
    public void Numbers_print_alike_in_every_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Assert.Equal("[Some(1.5)]", ConsList.Singleton(Some(1.5)).ToString());
            Assert.Equal("Some((1.5, \"a\", null))", Some((1.5, "a", (string?)null)).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_debugger_sees_the_contents_and_no_exception()
    {
        object[] values = [Some(1), Option.None<int>(), Ok<int, int>(1), Error<int, int>(2), default(Result<int, int>), Cons(1, [2]), Array2D.CreateBased(1, 1, 1, 2, 7)];

        Assert.Equal(["[1]", "[]", "1", "2", "null", "[1, 2]", "[7, 7]"], values.Select(DebuggerView));
    }

    private static string DebuggerView(object value)
    {
        Type type = value.GetType();
        Type proxy = Type.GetType(type.GetCustomAttribute<DebuggerTypeProxyAttribute>()!.ProxyTypeName)!.MakeGenericType(type.GenericTypeArguments);
        return Outcome.Show(proxy.GetProperties().Single().GetValue(Activator.CreateInstance(proxy, value)));
    }
}
