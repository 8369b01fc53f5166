namespace Tour;

/// <summary>An Array2D's indices start where the problem's do.</summary>
internal static class Grids
{
    public static void Show()
    {
        Console.WriteLine("Array2D");

        var distances = Array2D.InitializeBased(-1, -1, 3, 3, (row, column) => Math.Abs(row) + Math.Abs(column));
        Console.WriteLine($"  Steps from the centre: {distances}");
        Console.WriteLine($"  At [-1, 1], and ten times that: {distances[-1, 1]}, {distances.Map(steps => steps * 10)[-1, 1]}");
    }
}
