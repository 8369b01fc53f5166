using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Loops;

/// <summary>Where a loop is written.</summary>
/// <param name="Twin">The twin that gets it.</param>
/// <param name="MayHoldSpans">Whether no <c>await</c> or <c>yield</c> can interrupt the loop.</param>
internal sealed record Surroundings(Twin Twin, bool MayHoldSpans)
{
    public SourceCopier Source => Twin.Source;

    public Compilation Compilation => Twin.Method.Model.Compilation;

    public ITypeSymbol Int32 => Compilation.GetSpecialType(SpecialType.System_Int32);

    /// <summary>A Debug build gets plain loops, in which each lambda runs, and can stop at a breakpoint, for each item.</summary>
    public static bool Optimizes(Twin twin) => twin.Method.Model.Compilation.Options.OptimizationLevel == OptimizationLevel.Release;
}
