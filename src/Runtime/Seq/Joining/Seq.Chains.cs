using Functional.Enumerators;

namespace Functional;

public static partial class Seq
{
    /// <summary>Reads collections one after another.</summary>
    public static Seq<CollectEnumerator<EnumerableEnumerator<IEnumerable<T>>, IEnumerable<T>, EnumerableEnumerator<T>, T>, T> Concat<T>(
        IEnumerable<IEnumerable<T>> sources) => Argument(sources).Concat();

    /// <summary>Reads <paramref name="source"/> again and again. It ends only if a round has no items.</summary>
    public static Seq<CycleEnumerator<EnumerableEnumerator<T>, T>, T> Cycle<T>(IEnumerable<T> source) => source.ToSeq().Cycle();

    /// <summary>Reads <paramref name="source"/> again and again. It ends only if it has no items.</summary>
    public static Seq<CycleEnumerator<ArrayEnumerator<T>, T>, T> Cycle<T>(T[] source) => source.ToSeq().Cycle();
}
