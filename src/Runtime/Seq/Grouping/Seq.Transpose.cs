using Functional.Enumerators;

namespace Functional;

public static partial class Seq
{
    /// <summary>Turns rows into columns. A short row is absent from the later columns. The first pull reads all the rows.</summary>
    public static Seq<EnumerableEnumerator<Seq<ListEnumerator<T>, T>>, Seq<ListEnumerator<T>, T>> Transpose<T>(IEnumerable<IEnumerable<T>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return Delay(() =>
        {
            List<List<T>> columns = [];
            foreach (var (index, item) in rows.ToSeq().Collect(static row => new Seq<EnumerableEnumerator<T>, T>(new(row)).Indexed()))
            {
                if (index == columns.Count)
                {
                    columns.Add([]);
                }

                columns[index].Add(item);
            }

            return columns.ConvertAll(static column => column.ToSeq());
        });
    }
}
