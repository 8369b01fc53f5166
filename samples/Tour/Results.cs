namespace Tour;

/// <summary>A Result is a value or an error, and a chain of them stops at the first error.</summary>
internal static class Results
{
    public static void Show()
    {
        Console.WriteLine("Result");
        Console.WriteLine($"  40 + 2: {Add("40", "2")}");
        Console.WriteLine($"  forty + 2: {Add("forty", "2")}");

        string[] fields = ["1", "two", "3", "four"];
        Console.WriteLine($"  Every error at once: {fields.TraverseAll(Parse)}");
    }

    private static Result<int, string> Parse(string text) =>
        int.TryParse(text, out int number) ? Ok(number) : Error($"not a number: {text}");

    private static Result<int, string> Add(string left, string right) =>
        from a in Parse(left)
        from b in Parse(right)
        select a + b;
}
