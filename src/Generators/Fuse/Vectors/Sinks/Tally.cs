namespace Functional.Generators.Fuse.Vectors;

/// <summary>Counts the items that get past the filters, for the sinks that need to know.</summary>
/// <param name="kernel">Where to write.</param>
/// <param name="hazards">Tells which items those are.</param>
/// <param name="use">Spells what the sink does with their number; null if it has no use for it.</param>
internal sealed class Tally(Kernel kernel, Hazards hazards, Func<string, string>? use)
{
    /// <summary>The mask, if each step has to count it. A product can have more items than 32 bits hold.</summary>
    public Term[] Terms { get; } =
        use is null || !hazards.HasFilter ? [] : [kernel.Inner is null || hazards.Reached.Type.Bits < 32 ? hazards.Reached : Conversions.Integer(hazards.Reached, LaneType.Long)];

    public bool IsNeeded => use is not null;

    // Narrow lanes would overflow, so their bits are counted. Wide ones cannot be counted that way: with AVX-512, the JIT
    // of .NET 10 finds eight bits in a negated mask of four.
    private bool CountsInLanes => Terms is [{ Type.Bits: >= 32 }];

    public static Tally None(Kernel kernel, Hazards hazards) => new(kernel, hazards, null);

    public static Tally Counting(Kernel kernel, Hazards hazards, string type, string variable)
    {
        var count = kernel.State(type, "counted", variable);
        return new(kernel, hazards, passed => $"{count} = checked(({type})({count} + {passed}));");
    }

    public void Step(StepWriter step) =>
        kernel.Body.Lines(Terms.SelectMany(step.Vectors).Select(mask => CountsInLanes ? $"passed -= {mask};" : $"passed += {VectorNames.Vector}.CountWhereAllBitsSet({mask});"));

    /// <summary>Writes the line only if steps are counted.</summary>
    public void IfCounted(string line) => kernel.Body.Lines(Terms.Select(_ => line));

    public void Finish()
    {
        kernel.Prologue.Lines(Terms.Select(mask => CountsInLanes ? $"var passed = {mask.Type.Vector}.Zero;" : "long passed = 0;"));
        if (use is not null)
        {
            kernel.Body.Line(use(
                CountsInLanes ? $"(long){VectorNames.Vector}.Sum(passed)"
                : Terms.Length > 0 ? "passed"
                : kernel.Inner is null ? "(long)i"
                : $"(long)i * {kernel.Inner}.Length"));
        }
    }
}
