using Functional.Tests.Support;
using Microsoft.FSharp.Collections;

namespace Functional.Tests.Sequences.Oracle;

internal sealed partial class Cases<TSource>
{
    private void AddSources()
    {
        Lazy("Empty", _ => SeqModule.Empty<int>(), (_, _) => Seq.Empty<int>());
        Lazy("Singleton", t => SeqModule.Singleton(t.N), (_, t) => Seq.Singleton(t.N));
        Lazy("Replicate", t => SeqModule.Replicate(t.N, t.M), (_, t) => Seq.Replicate(t.N, t.M));
        Lazy("Initialize", t => SeqModule.Initialize(t.N, Fs.Func<int, int>(t.Map)), (_, t) => Seq.Initialize(t.N, t.Map));
        Lazy("InitializeInfinite", t => SeqModule.InitializeInfinite(Fs.Func<int, int>(t.Map)), (_, t) => Seq.InitializeInfinite(t.Map));
        Lazy(
            "Unfold",
            t => SeqModule.Unfold(Fs.Func((int x) => Fs.Option<Tuple<int, int>>(t.Test(x) ? Some(Tuple.Create(-x, x + 1)) : None)), t.M),
            (_, t) => Seq.Unfold(x => t.Test(x) ? Some((-x, x + 1)) : None, t.M));
        Lazy("Delay", t => SeqModule.Delay(Fs.Func(() => t.Expand(t.N))), (_, t) => Seq.Delay(() => t.Expand(t.N)));
        Lazy("OfArray", t => SeqModule.OfArray(t.B.ToArray()), (_, t) => Seq.OfArray(t.B.ToArray()));
        Lazy("OfList", t => SeqModule.OfList(Fs.List(t.B)), (_, t) => Seq.OfList(t.B.ToConsList()));
        Lazy("Cast", t => SeqModule.Cast<IComparable>(t.A), (s, _) => s.Cast<IComparable>());
        Eager(
            "Cast",
            t => SeqModule.Cast<long>(new object?[] { 1L, t.N > 3 ? null : 2 }),
            (_, t) => Seq.Cast<long>(new object?[] { 1L, t.N > 3 ? null : 2 }));
    }

    private void AddStages()
    {
        Lazy("Map", t => SeqModule.Map(Fs.Func<int, int>(t.Map), t.A), (s, t) => s.Map(t.Map));
        Lazy("MapIndexed", t => SeqModule.MapIndexed(Fs.Func<int, int, int>(t.Mix), t.A), (s, t) => s.MapIndexed(t.Mix));
        Lazy("Indexed", t => SeqModule.Indexed(t.A), (s, _) => s.Indexed());
        Lazy("Filter", t => SeqModule.Filter(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.Filter(t.Test));
        Lazy("Where", t => SeqModule.Where(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.Where(t.Test));
        Lazy("Choose", t => SeqModule.Choose(Fs.Func((int x) => Fs.Option(t.Choose(x))), t.A), (s, t) => s.Choose(t.Choose));
        Lazy("Take", t => SeqModule.Take(t.N, t.A), (s, t) => s.Take(t.N));
        Lazy("Truncate", t => SeqModule.Truncate(t.N, t.A), (s, t) => s.Truncate(t.N));
        Lazy("Skip", t => SeqModule.Skip(t.N, t.A), (s, t) => s.Skip(t.N));
        Lazy("Tail", t => SeqModule.Tail(t.A), (s, _) => s.Tail());
        Lazy("TakeWhile", t => SeqModule.TakeWhile(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.TakeWhile(t.Test));
        Lazy("SkipWhile", t => SeqModule.SkipWhile(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.SkipWhile(t.Test));
        Lazy("Scan", t => SeqModule.Scan(Fs.Func<int, int, int>(t.Mix), t.N, t.A), (s, t) => s.Scan(t.Mix, t.N));
        Lazy("Pairwise", t => SeqModule.Pairwise(t.A), (s, _) => s.Pairwise());
        Lazy("Distinct", t => SeqModule.Distinct(t.A), (s, _) => s.Distinct());
        Lazy("DistinctBy", t => SeqModule.DistinctBy(Fs.Func<int, int>(t.Key), t.A), (s, t) => s.DistinctBy(t.Key));
        Lazy(
            "Collect",
            t => SeqModule.Collect<int, IEnumerable<int>, int>(Fs.Func<int, IEnumerable<int>>(t.Expand), t.A),
            (s, t) => s.Collect(t.Expand));
        Lazy(
            "Collect",
            t => SeqModule.Collect<int, IEnumerable<int>, int>(Fs.Func<int, IEnumerable<int>>(t.Expand), t.A),
            (s, t) => s.Collect(x => t.Expand(x).ToSeq()));
        Lazy(
            "Collect",
            t => SeqModule.Collect<int, int[], int>(Fs.Func((int x) => t.Expand(x).ToArray()), t.A),
            (s, t) => s.Collect(x => t.Expand(x).ToArray()));
        Lazy("Concat", t => SeqModule.Concat<IEnumerable<int>, int>(t.A.Select(t.Expand)), (s, t) => s.Map(t.Expand).Concat());
        Lazy("Concat", t => SeqModule.Concat<IEnumerable<int>, int>(t.A.Select(t.Expand)), (s, t) => Seq.Concat(s.Map(t.Expand)));
        Lazy("Concat", t => SeqModule.Concat<IEnumerable<int>, int>(t.A.Select(t.Expand)), (s, t) => s.Map(x => t.Expand(x).ToSeq()).Concat());
        Lazy("InsertAt", t => SeqModule.InsertAt(t.N, 99, t.A), (s, t) => s.InsertAt(t.N, 99));
        Lazy("UpdateAt", t => SeqModule.UpdateAt(t.N, 99, t.A), (s, t) => s.UpdateAt(t.N, 99));
        Lazy("RemoveAt", t => SeqModule.RemoveAt(t.N, t.A), (s, t) => s.RemoveAt(t.N));
        Lazy("RemoveManyAt", t => SeqModule.RemoveManyAt(t.N, t.M, t.A), (s, t) => s.RemoveManyAt(t.N, t.M));
        Lazy("ReadOnly", t => SeqModule.ReadOnly(t.A), (s, _) => s.ReadOnly());
    }

    private void AddBufferingStages()
    {
        Lazy("Reverse", t => SeqModule.Reverse(t.A), (s, _) => s.Reverse());
        Lazy("Permute", t => SeqModule.Permute(Fs.Func((int i) => i ^ t.M), t.A), (s, t) => s.Permute(i => i ^ t.M));
        Lazy("Sort", t => SeqModule.Sort(t.A), (s, _) => s.Sort());
        Lazy("SortDescending", t => SeqModule.SortDescending(t.A), (s, _) => s.SortDescending());
        Lazy("ScanBack", t => SeqModule.ScanBack(Fs.Func<int, int, int>(t.Mix), t.A, t.N), (s, t) => s.ScanBack(t.Mix, t.N));
        Lazy("GroupBy", t => SeqModule.GroupBy(Fs.Func<int, int>(t.Key), t.A), (s, t) => s.GroupBy(t.Key));
        Lazy("CountBy", t => SeqModule.CountBy(Fs.Func<int, int>(t.Key), t.A), (s, t) => s.CountBy(t.Key));
        Lazy("Windowed", t => SeqModule.Windowed(t.M, t.A), (s, t) => s.Windowed(t.M));
        Lazy("ChunkBySize", t => SeqModule.ChunkBySize(t.M, t.A), (s, t) => s.ChunkBySize(t.M));
        Lazy("SplitInto", t => SeqModule.SplitInto(t.M, t.A), (s, t) => s.SplitInto(t.M));
        Lazy("Transpose", t => SeqModule.Transpose<IEnumerable<int>, int>(t.A.Select(t.Expand)), (s, t) => s.Map(t.Expand).Transpose());
        Lazy(
            "Transpose",
            t => SeqModule.Transpose<IEnumerable<int>, int>(t.A.Select(t.Expand)),
            (s, t) => s.Map(x => t.Expand(x).ToSeq()).Transpose());
        Eager("Cache", t => ReadInPartThenInFull(SeqModule.Cache(t.A), t.N), (s, t) => ReadInPartThenInFull(s.Cache(), t.N));

        // How often a sort calls its function is left open, so these do not log.
        Lazy("SortBy", t => SeqModule.SortBy(Fs.Func((int x) => x % 3), t.A), (s, _) => s.SortBy(x => x % 3));
        Lazy("SortByDescending", t => SeqModule.SortByDescending(Fs.Func((int x) => x % 3), t.A), (s, _) => s.SortByDescending(x => x % 3));
        Lazy(
            "SortWith",
            t => SeqModule.SortWith(Fs.Func((int x, int y) => (y % 3) - (x % 3)), t.A),
            (s, _) => s.SortWith((x, y) => (y % 3) - (x % 3)));
    }

    private static (List<int>, List<int>) ReadInPartThenInFull(IEnumerable<int> cached, int count) => ([.. cached.Take(count)], [.. cached]);
}
