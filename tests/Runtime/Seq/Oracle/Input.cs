using CsCheck;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences.Oracle;

/// <summary>Random arguments for any function. A lazy result is read from item <c>Start</c>, for at most <c>Limit</c> items.</summary>
internal sealed record Input(int[] A, int[] B, int[] C, int N, int M, int Poison, int Start, int Limit)
{
    private static readonly Gen<int[]> Items = Gen.Int[-5, 9].Array[0, 8];

    public static Gen<Input> Any { get; } = Gen.Select(
        Items, Items, Items, Gen.Int[-2, 9], Gen.Int[-2, 5], Gen.Int[-5, 40], Gen.OneOf(0, 0, 1, 2), Gen.OneOf(1, 2, 4, 100, 100, 100),
        (a, b, c, n, m, poison, start, limit) => new Input(a, b, c, n, m, poison, start, limit));

    public override string ToString() => Outcome.Show((A, B, C, N, M, Poison, Start, Limit));
}
