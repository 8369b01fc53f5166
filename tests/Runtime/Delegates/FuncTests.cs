namespace Functional.Tests;

public class FuncTests
{
    private static readonly Func<int, int, string> Two = (a, b) => $"{a}{b}";
    private static readonly Func<int, int, int, string> Three = (a, b, c) => $"{a}{b}{c}";
    private static readonly Func<int, int, int, int, string> Four = (a, b, c, d) => $"{a}{b}{c}{d}";

    [Fact]
    public void Functions_take_their_arguments_in_the_stated_order()
    {
        Assert.Equal(["12", "123", "1234"], [Two.Curry()(1)(2), Three.Curry()(1)(2)(3), Four.Curry()(1)(2)(3)(4)]);
        Assert.Equal(["21", "321", "4321"], [Two.CurryReverse()(1)(2), Three.CurryReverse()(1)(2)(3), Four.CurryReverse()(1)(2)(3)(4)]);
        Assert.Equal(["12", "123", "1234"], [Two.Curry().Uncurry()(1, 2), Three.Curry().Uncurry()(1, 2, 3), Four.Curry().Uncurry()(1, 2, 3, 4)]);
    }

    [Fact]
    public void Actions_take_their_arguments_in_the_stated_order()
    {
        List<string> log = [];
        Action<int, int> two = (a, b) => log.Add(Two(a, b));
        Action<int, int, int> three = (a, b, c) => log.Add(Three(a, b, c));
        Action<int, int, int, int> four = (a, b, c, d) => log.Add(Four(a, b, c, d));

        two.Curry()(1)(2);
        three.Curry()(1)(2)(3);
        four.Curry()(1)(2)(3)(4);
        two.CurryReverse()(1)(2);
        three.CurryReverse()(1)(2)(3);
        four.CurryReverse()(1)(2)(3)(4);
        two.Curry().Uncurry()(1, 2);
        three.Curry().Uncurry()(1, 2, 3);
        four.Curry().Uncurry()(1, 2, 3, 4);

        Assert.Equal(["12", "123", "1234", "21", "321", "4321", "12", "123", "1234"], log);
    }

    [Fact]
    public void A_partial_application_runs_nothing_and_can_be_reused()
    {
        int calls = 0;
        Func<int, int> addOne = Funcs.Curry((int a, int b) => a + b + (calls++ * 0))(1);

        Assert.Equal(0, calls);
        Assert.Equal((3, 4, 2), (addOne(2), addOne(3), calls));
    }

    [Fact]
    public void A_framework_method_can_be_curried()
    {
        var compare = Funcs.CurryReverse<string, string, StringComparison, int>(string.Compare)(StringComparison.OrdinalIgnoreCase);

        Assert.Equal(0, compare("a")("A"));
        Assert.True(compare("b")("A") < 0);
    }

    [Fact]
    public void Compose_and_Pipe_run_from_left_to_right()
    {
        List<int> log = [];
        Func<int, int> addOne = x => x + 1;
        addOne.Compose(log.Add)(1);
        7.Pipe(log.Add);

        Assert.Equal(20, addOne.Compose(x => x * 10)(1));
        Assert.Equal(20, 1.Pipe(addOne).Pipe(x => x * 10));
        Assert.Equal([2, 7], log);
    }
}
