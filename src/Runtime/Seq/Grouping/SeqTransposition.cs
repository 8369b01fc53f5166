using Functional.Enumerators;

namespace Functional;

/// <summary>Turns rows into columns. A short row is absent from the later columns. The first pull reads all the rows.</summary>
public static class SeqTransposition
{
    /// <summary>The columns of a sequence of sequences.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<TEnumerator, TRow, T>(
        this Seq<TEnumerator, Seq<TRow, T>> rows)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, Seq<TRow, T>>
        where TRow : struct, ISeqEnumerator<TRow, T> => Seq.Transpose(rows.Map(static row => (IEnumerable<T>)row));

    /// <summary>The columns of a sequence of arrays.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<TEnumerator, T>(
        this Seq<TEnumerator, T[]> rows)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, T[]> => Seq.Transpose<T>(rows);

    /// <summary>The columns of a sequence of lists.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<TEnumerator, T>(
        this Seq<TEnumerator, List<T>> rows)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, List<T>> => Seq.Transpose<T>(rows);

    /// <summary>The columns of a sequence of linked lists.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<TEnumerator, T>(
        this Seq<TEnumerator, ConsList<T>> rows)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, ConsList<T>> => Seq.Transpose(rows.Map(static row => (IEnumerable<T>)row));

    /// <summary>The columns of a sequence of collections.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<TEnumerator, T>(
        this Seq<TEnumerator, IEnumerable<T>> rows)
        where TEnumerator : struct, ISeqEnumerator<TEnumerator, IEnumerable<T>> => Seq.Transpose(rows);
}
