namespace Tour;

/// <summary>An expanding statistic gives, for each item, the figure for all the items so far.</summary>
internal static class Statistics
{
    public static void Show()
    {
        Console.WriteLine("Expanding statistics over 100,000 values");

        var prices = Seq.Initialize(100_000, day => 100 + 10 * Math.Sin(day));
        Console.WriteLine($"  The first means: {prices.ExpandingMean().Map(mean => Math.Round(mean, 2)).Take(4).ToConsList()}");
        Console.WriteLine($"  The last mean and standard deviation: {prices.ExpandingMean().Last():F2}, {prices.ExpandingStdDev().Last():F2}");

        var changes = prices.Expanding(minSize: 2, window => Math.Round(window[^1] - window[0], 2));
        Console.WriteLine($"  Change since the start: {changes.Take(3).ToConsList()}, and at last {changes.Last()}");
    }
}
