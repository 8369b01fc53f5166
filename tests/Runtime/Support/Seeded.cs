using CsCheck;

namespace Functional.Tests.Support;

internal static class Seeded
{
    /// <summary>Runs <paramref name="assert"/> on the same random values every time, and shrinks one that fails.</summary>
    /// <remarks>CsCheck's own seed fixes only the first value of a run.</remarks>
    public static void Check<T>(this Gen<T> gen, Action<T> assert, int count = 200)
    {
        var random = new PCG(1, 20_260_101);
        for (int round = 0; round < count; round++)
        {
            string seed = random.ToString();
            var value = gen.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception)
            {
                gen.Sample(assert, seed: seed, iter: 2_000, threads: 1);
                throw;
            }
        }
    }
}
