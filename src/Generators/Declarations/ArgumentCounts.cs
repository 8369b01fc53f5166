namespace Functional.Generators.Declarations;

/// <summary>The numbers of arguments that a call may have, both ends included.</summary>
internal readonly record struct ArgumentCounts(long Least, long Most)
{
    public static ArgumentCounts Of(IMethodSymbol method) => new(
        method.Parameters.Count(parameter => parameter is { IsOptional: false, IsParams: false }),
        method.Parameters is [.., { IsParams: true }] ? int.MaxValue : method.Parameters.Length);

    public ArgumentCounts Plus(int count) => new(Least + count, Most + count);

    public bool Overlaps(ArgumentCounts other) => Math.Max(Least, other.Least) <= Math.Min(Most, other.Most);
}
