using Functional.Tests.Support;
using Microsoft.FSharp.Collections;

namespace Functional.Tests.Sequences.Oracle;

internal sealed partial class Cases<TSource>
{
    private void AddFunctionsOfSeveral()
    {
        Lazy("Append", t => SeqModule.Append(t.A, t.B), (s, t) => s.Append(t.B));
        Lazy("Append", t => SeqModule.Append(t.A, t.B), (s, t) => s.Append(t.B.ToSeq()));
        Lazy("Append", t => SeqModule.Append(t.A, t.B.ToArray()), (s, t) => s.Append(t.B.ToArray()));
        Lazy("InsertManyAt", t => SeqModule.InsertManyAt(t.N, t.B, t.A), (s, t) => s.InsertManyAt(t.N, t.B));
        Lazy("Except", t => SeqModule.Except(t.B, t.A), (s, t) => s.Except(t.B));
        Lazy("AllPairs", t => SeqModule.AllPairs(t.A, t.B), (s, t) => s.AllPairs(t.B));
        Lazy("Zip", t => SeqModule.Zip(t.A, t.B), (s, t) => s.Zip(t.B));
        Lazy("Zip", t => SeqModule.Zip(t.A, t.B.ToArray()), (s, t) => s.Zip(t.B.ToArray()));
        Lazy("Zip3", t => SeqModule.Zip3(t.A, t.B, t.C), (s, t) => s.Zip3(t.B, t.C));
        Lazy("Map2", t => SeqModule.Map2(Fs.Func<int, int, int>(t.Mix), t.A, t.B), (s, t) => s.Map2(t.Mix, t.B));
        Lazy("Map2", t => SeqModule.Map2(Fs.Func<int, int, int>(t.Mix), t.A, t.B.ToArray()), (s, t) => s.Map2(t.Mix, t.B.ToArray()));
        Lazy("Map3", t => SeqModule.Map3(Fs.Func<int, int, int, int>(t.Mix3), t.A, t.B, t.C), (s, t) => s.Map3(t.Mix3, t.B, t.C));
        Lazy("MapIndexed2", t => SeqModule.MapIndexed2(Fs.Func<int, int, int, int>(t.Mix3), t.A, t.B), (s, t) => s.MapIndexed2(t.Mix3, t.B));
        Eager("Fold2", t => SeqModule.Fold2(Fs.Func<int, int, int, int>(t.Mix3), t.N, t.A, t.B), (s, t) => s.Fold2(t.Mix3, t.N, t.B));
        Eager("FoldBack2", t => SeqModule.FoldBack2(Fs.Func<int, int, int, int>(t.Mix3), t.A, t.B, t.N), (s, t) => s.FoldBack2(t.Mix3, t.B, t.N));
        Eager("Exists2", t => SeqModule.Exists2(Fs.Func<int, int, bool>(t.Test2), t.A, t.B), (s, t) => s.Exists2(t.Test2, t.B));
        Eager("ForAll2", t => SeqModule.ForAll2(Fs.Func<int, int, bool>(t.Test2), t.A, t.B), (s, t) => s.ForAll2(t.Test2, t.B));
        Eager("CompareWith", t => SeqModule.CompareWith(Fs.Func<int, int, int>(t.Compare), t.A, t.B), (s, t) => s.CompareWith(t.Compare, t.B));
        Eager(
            "Iterate2",
            t => Done(() => SeqModule.Iterate2(Fs.Action((int x, int y) => t.Mix(x, y)), t.A, t.B)),
            (s, t) => Done(() => s.Iterate2((x, y) => t.Mix(x, y), t.B)));
        Eager(
            "IterateIndexed2",
            t => Done(() => SeqModule.IterateIndexed2(Fs.Action((int i, int x, int y) => t.Mix3(i, x, y)), t.A, t.B)),
            (s, t) => Done(() => s.IterateIndexed2((i, x, y) => t.Mix3(i, x, y), t.B)));
    }
}
