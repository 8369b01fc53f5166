using System.Diagnostics.CodeAnalysis;

namespace Functional;

/// <summary>A <see cref="Random"/> whose draws from a range come from a caller's function.</summary>
internal sealed class FunctionRandom(Func<double> randomizer) : Random(Seed: 0)
{
    private readonly Func<double> _randomizer = randomizer ?? throw new ArgumentNullException(nameof(randomizer));

    public override int Next(int minValue, int maxValue) => minValue + (int)(Sample() * (maxValue - minValue));

    [SuppressMessage("Usage", "CA2208", Justification = "The exception names the parameter of the calling function.")]
    protected override double Sample()
    {
        double value = _randomizer();
        return value is >= 0 and < 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(randomizer), value, "The randomizer must return at least 0 and less than 1.");
    }
}
