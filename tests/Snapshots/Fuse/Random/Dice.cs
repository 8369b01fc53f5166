namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Seeded choices.</summary>
internal sealed class Dice(int seed)
{
    // Neighbouring seeds give related streams, so the seed is scattered first.
    private readonly Random _random = new((int)(unchecked((ulong)seed * 0x9E3779B97F4A7C15) >> 33));

    public int Below(int limit) => _random.Next(limit);

    public int Between(int least, int greatest) => _random.Next(least, greatest + 1);

    public long Bits() => _random.NextInt64() ^ ((long)_random.Next(2) << 63);

    public bool OneIn(int chances) => Below(chances) == 0;

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[Below(choices.Length)];

    /// <summary>Runs one of the choices, and another for as long as they give null, which means "does not apply here".</summary>
    public T Run<T>(params ReadOnlySpan<Func<T?>> choices)
        where T : class
    {
        while (true)
        {
            if (Pick(choices)() is { } result)
            {
                return result;
            }
        }
    }
}
