namespace Tour;

/// <summary>[Curry] adds overloads that take the first arguments now and the others later.</summary>
internal static partial class Currying
{
    public static void Show()
    {
        Console.WriteLine("[Curry]");

        ConsList<string> words = ["Hello", "world", "HELLO"];
        Console.WriteLine($"  The same as \"hello\" but for case: {words.Filter(AreSame(StringComparison.OrdinalIgnoreCase, "hello"))}");

        // A method that you cannot annotate is curried as a delegate.
        var compare = Funcs.CurryReverse<string, string, StringComparison, int>(string.Compare);
        Console.WriteLine($"  string.Compare, last argument first: {compare(StringComparison.OrdinalIgnoreCase)("HELLO")("hello")}");
    }

    [Curry]
    private static bool AreSame(StringComparison comparison, string left, string right) => string.Equals(left, right, comparison);
}
