namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>The code that random pipelines call.</summary>
internal static class Fixtures
{
    // Reading Current or Count is not logged: [Fuse] takes it to have no effect.
    public const string Source = """
        #nullable disable warnings
        using System.Collections;
        using System.Collections.Immutable;

        internal static class Make
        {
            public static int[] Ints(int[] xs) => xs?.ToArray();
            public static long[] Longs(int[] xs) => From(xs, x => x is > 1000 or < -1000 ? (long)x << 32 : x);
            public static double[] Doubles(int[] xs) => From(xs, x => x switch { 7 => double.NaN, -1 => -0.0, int.MaxValue => double.PositiveInfinity, _ => x * 1.1 });
            public static float[] Floats(int[] xs) => From(Doubles(xs), x => (float)x);
            public static int?[] NullableInts(int[] xs) => From(xs, x => x % 4 == 2 ? null : (int?)x);
            public static double?[] NullableDoubles(int[] xs) => From(Doubles(xs), x => x is > 1 and < 3 ? null : (double?)x);
            public static char[] Chars(int[] xs) => From(xs, x => (char)('a' + (x & 15)));
            public static string[] Strings(int[] xs) => From(xs, x => x == 2 ? null : new string((x & 4) == 0 ? 'a' : 'B', x & 3));
            public static object[] Objects(int[] xs) => From(xs, x => x switch { 2 => null, 5 => "five", 8 => 8L, _ => (object)x });
            public static (int, string)[] Tuples(int[] xs) => xs?.Zip(Strings(xs)).ToArray();
            public static string Text(int[] xs) => xs is null ? null : new(Chars(xs));

            public static ImmutableArray<T> Immutable<T>(T[] items) => items is null ? default : [.. items];
            public static Dictionary<int, T> Dictionary<T>(T[] items) => items?.Index().ToDictionary();
            public static Array2D<T> Grid<T>(T[] items) => items is null ? null : Array2D.Initialize(items.Length / 2, 2, (i, j) => items[2 * i + j]);
            public static IList<T> LoggingList<T>(T[] items) => items is null ? null : new LoggingList<T>(items);
            public static IEnumerable<T> Logging<T>(T[] items) => items is null ? null : new Logging<T>(items);
            public static IEnumerable<T> Selected<T>(IEnumerable<T> items) => items?.Select(item => Effects.Pass($"select:{item}", item));
            public static IEnumerable<T> Filtered<T>(T[] items) => items?.Where(item => Effects.Pass($"where:{item}", true));

            public static IEnumerable<T> Iterator<T>(T[] items)
            {
                try
                {
                    foreach (var item in items)
                    {
                        yield return Effects.Pass("yield", item);
                    }

                    Log.Note("end");
                }
                finally
                {
                    Log.Note("finally");
                }
            }

            private static TResult[] From<T, TResult>(T[] xs, Func<T, TResult> map) => xs?.Select(map).ToArray();
        }

        internal class Logging<T>(T[] items) : IEnumerable<T>
        {
            public IEnumerator<T> GetEnumerator() => Effects.Pass($"open{items.Length}", new Enumerator(items));
            IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

            private sealed class Enumerator(T[] items) : IEnumerator<T>
            {
                private int _index = -1;

                public T Current => items[_index];
                object IEnumerator.Current => Current;
                public bool MoveNext() => Effects.Pass($"pull{items.Length}", ++_index < items.Length);
                public void Dispose() => Log.Note($"dispose{items.Length}");
                public void Reset() => throw new NotSupportedException();
            }
        }

        internal sealed class LoggingList<T>(T[] items) : Logging<T>([.. items]), IList<T>
        {
            public int Count => items.Length;
            public bool IsReadOnly => true;
            public T this[int index] { get => Effects.Pass($"at{index}", items[index]); set => throw new NotSupportedException(); }
            public bool Contains(T item) => Effects.Pass("contains", Array.IndexOf(items, item) >= 0);
            public int IndexOf(T item) => Effects.Pass("indexOf", Array.IndexOf(items, item));
            public void CopyTo(T[] array, int index) => Effects.Pass("copy", items).CopyTo(array, index);
            public void Add(T item) => throw new NotSupportedException();
            public void Insert(int index, T item) => throw new NotSupportedException();
            public bool Remove(T item) => throw new NotSupportedException();
            public void RemoveAt(int index) => throw new NotSupportedException();
            public void Clear() => throw new NotSupportedException();
        }

        internal sealed class Coarse<T> : IEqualityComparer<T>
        {
            public bool Equals(T x, T y) => GetHashCode(x) == GetHashCode(y);
            public int GetHashCode(T item) => $"{item}".Sum(c => c) % 4;
        }

        internal static class Effects
        {
            public static T Pass<T>(string note, T value)
            {
                Log.Note(note);
                return value;
            }

            public static void Grow<T>(IEnumerable<T> source)
            {
                if (source is List<T> { Count: > 0 and < 12 } list) list.Add(list[0]);
            }

            public static void Shrink<T>(IEnumerable<T> source)
            {
                if (source is List<T> { Count: > 0 } list) list.RemoveAt(0);
            }

            public static void Overwrite<T>(IEnumerable<T> source)
            {
                if (source is IList<T> { Count: > 0 } list and not LoggingList<T>) list[^1] = list[0];
            }

            public static IEnumerable<T> Twice<T>(this IEnumerable<T> source)
            {
                foreach (var item in source)
                {
                    yield return item;
                    yield return item;
                }
            }
        }

        internal static partial class Functions
        {
            [Curry]
            public static int Scale(int factor, int x) => factor * x;

            [Unfold]
            public static Option<(int, int)> CountdownStep(int scale, int left) => left <= 0 ? None : Some((left * scale, left - 1));

            [Unfold]
            public static Option<(int, int)> LoggingCountdownStep(int scale, int left) => Effects.Pass($"step{left}", CountdownStep(scale, left));

            [Unfold]
            public static (long, (long, long)) FibonacciStep(long current = 0, long next = 1) => (current, (next, current + next));
        }
        """;
}
