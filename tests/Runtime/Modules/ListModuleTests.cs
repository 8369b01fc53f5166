using System.Numerics;
using System.Reflection;
using Functional.Tests.Support;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Modules;

public class ListModuleTests
{
    private static readonly FSharpFunc<double, FSharpFunc<int, double>> Divide = Fs.Func((double total, int count) => total / count);

    private static readonly Comparisons<ListInput> Functions = new(
        typeof(ListModule), ListInput.Any,
        typeof(ConsList<>), typeof(ConsList), typeof(ConsListTuples), typeof(ConsListGroups), typeof(ConsListSums), typeof(ConsListConversions))
    {
        { "Length", x => x.A.Length, x => ListModule.Length(x.FsA) },
        { "Head", x => x.A.Head, x => ListModule.Head(x.FsA) },
        { "Tail", x => x.A.Tail, x => ListModule.Tail(x.FsA) },
        { "IsEmpty", x => x.A.IsEmpty, x => ListModule.IsEmpty(x.FsA) },
        { "Last", x => x.A.Last(), x => ListModule.Last(x.FsA) },
        { "TryLast", x => x.A.TryLast(), x => ListModule.TryLast(x.FsA).ToOption() },
        { "TryHead", x => x.A.TryHead(), x => ListModule.TryHead(x.FsA).ToOption() },
        { "Reverse", x => x.A.Reverse(), x => ListModule.Reverse(x.FsA) },
        { "Indexed", x => x.A.Indexed(), x => ListModule.Indexed(x.FsA) },
        { "Distinct", x => x.A.Distinct(), x => ListModule.Distinct(x.FsA) },
        { "ToArray", x => x.A.ToArray(), x => ListModule.ToArray(x.FsA) },
        { "ToSeq", x => x.A.ToSeq(), x => ListModule.ToSeq(x.FsA) },
        { "Pairwise", x => x.A.Pairwise(), x => ListModule.Pairwise(x.FsA) },
        { "Sort", x => x.A.Sort(), x => ListModule.Sort(x.FsA) },
        { "SortDescending", x => x.A.SortDescending(), x => ListModule.SortDescending(x.FsA) },
        { "Max", x => x.A.Max(), x => ListModule.Max(x.FsA) },
        { "Min", x => x.A.Min(), x => ListModule.Min(x.FsA) },
        { "ExactlyOne", x => x.A.ExactlyOne(), x => ListModule.ExactlyOne(x.FsA) },
        { "TryExactlyOne", x => x.A.TryExactlyOne(), x => ListModule.TryExactlyOne(x.FsA).ToOption() },
        { "Item", x => x.A.Item(x.N), x => ListModule.Item(x.N, x.FsA) },
        { "TryItem", x => x.A.TryItem(x.N), x => ListModule.TryItem(x.N, x.FsA).ToOption() },
        { "SplitAt", x => x.A.SplitAt(x.N), x => ListModule.SplitAt(x.N, x.FsA) },
        { "Take", x => x.A.Take(x.N), x => ListModule.Take(x.N, x.FsA) },
        { "Skip", x => x.A.Skip(x.N), x => ListModule.Skip(x.N, x.FsA) },
        { "Truncate", x => x.A.Truncate(x.N), x => ListModule.Truncate(x.N, x.FsA) },
        { "Windowed", x => x.A.Windowed(x.N), x => ListModule.Windowed(x.N, x.FsA) },
        { "ChunkBySize", x => x.A.ChunkBySize(x.N), x => ListModule.ChunkBySize(x.N, x.FsA) },
        { "SplitInto", x => x.A.SplitInto(x.N), x => ListModule.SplitInto(x.N, x.FsA) },
        { "Contains", x => x.A.Contains(x.N), x => ListModule.Contains(x.N, x.FsA) },
        { "RemoveAt", x => x.A.RemoveAt(x.N), x => ListModule.RemoveAt(x.N, x.FsA) },
        { "Map", x => x.A.Map(x.Key), x => ListModule.Map(Fs.Func(x.Key), x.FsA) },
        { "CountBy", x => x.A.CountBy(x.Key), x => ListModule.CountBy(Fs.Func(x.Key), x.FsA) },
        { "GroupBy", x => x.A.GroupBy(x.Key), x => ListModule.GroupBy(Fs.Func(x.Key), x.FsA) },
        { "DistinctBy", x => x.A.DistinctBy(x.QuietKey), x => ListModule.DistinctBy(Fs.Func(x.QuietKey), x.FsA) },
        { "MaxBy", x => x.A.MaxBy(x.Key), x => ListModule.MaxBy(Fs.Func(x.Key), x.FsA) },
        { "MinBy", x => x.A.MinBy(x.Key), x => ListModule.MinBy(Fs.Func(x.Key), x.FsA) },
        { "SortBy", x => x.A.SortBy(x.QuietKey), x => ListModule.SortBy(Fs.Func(x.QuietKey), x.FsA) },
        { "SortByDescending", x => x.A.SortByDescending(x.QuietKey), x => ListModule.SortByDescending(Fs.Func(x.QuietKey), x.FsA) },
        { "TakeWhile", x => x.A.TakeWhile(x.Test), x => ListModule.TakeWhile(Fs.Func(x.Test), x.FsA) },
        { "SkipWhile", x => x.A.SkipWhile(x.Test), x => ListModule.SkipWhile(Fs.Func(x.Test), x.FsA) },
        { "ForAll", x => x.A.ForAll(x.Test), x => ListModule.ForAll(Fs.Func(x.Test), x.FsA) },
        { "Exists", x => x.A.Exists(x.Test), x => ListModule.Exists(Fs.Func(x.Test), x.FsA) },
        { "Find", x => x.A.Find(x.Test), x => ListModule.Find(Fs.Func(x.Test), x.FsA) },
        { "TryFind", x => x.A.TryFind(x.Test), x => ListModule.TryFind(Fs.Func(x.Test), x.FsA).ToOption() },
        { "FindBack", x => x.A.FindBack(x.Test), x => ListModule.FindBack(Fs.Func(x.Test), x.FsA) },
        { "TryFindBack", x => x.A.TryFindBack(x.Test), x => ListModule.TryFindBack(Fs.Func(x.Test), x.FsA).ToOption() },
        { "FindIndex", x => x.A.FindIndex(x.Test), x => ListModule.FindIndex(Fs.Func(x.Test), x.FsA) },
        { "TryFindIndex", x => x.A.TryFindIndex(x.Test), x => ListModule.TryFindIndex(Fs.Func(x.Test), x.FsA).ToOption() },
        { "FindIndexBack", x => x.A.FindIndexBack(x.Test), x => ListModule.FindIndexBack(Fs.Func(x.Test), x.FsA) },
        { "TryFindIndexBack", x => x.A.TryFindIndexBack(x.Test), x => ListModule.TryFindIndexBack(Fs.Func(x.Test), x.FsA).ToOption() },
        { "Filter", x => x.A.Filter(x.Test), x => ListModule.Filter(Fs.Func(x.Test), x.FsA) },
        { "Where", x => x.A.Where(x.Test), x => ListModule.Where(Fs.Func(x.Test), x.FsA) },
        { "Partition", x => x.A.Partition(x.Test), x => ListModule.Partition(Fs.Func(x.Test), x.FsA) },
        { "Choose", x => x.A.Choose(x.Half), x => ListModule.Choose(x.FsHalf, x.FsA) },
        { "Pick", x => x.A.Pick(x.Half), x => ListModule.Pick(x.FsHalf, x.FsA) },
        { "TryPick", x => x.A.TryPick(x.Half), x => ListModule.TryPick(x.FsHalf, x.FsA).ToOption() },
        { "MapIndexed", x => x.A.MapIndexed(x.Mix), x => ListModule.MapIndexed(Fs.Func(x.Mix), x.FsA) },
        { "Reduce", x => x.A.Reduce(x.Mix), x => ListModule.Reduce(Fs.Func(x.Mix), x.FsA) },
        { "ReduceBack", x => x.A.ReduceBack(x.Mix), x => ListModule.ReduceBack(Fs.Func(x.Mix), x.FsA) },
        { "Fold", x => x.A.Fold(x.Mix, x.N), x => ListModule.Fold(Fs.Func(x.Mix), x.N, x.FsA) },
        { "FoldBack", x => x.A.FoldBack(x.Mix, x.N), x => ListModule.FoldBack(Fs.Func(x.Mix), x.FsA, x.N) },
        { "Scan", x => x.A.Scan(x.Mix, x.N), x => ListModule.Scan(Fs.Func(x.Mix), x.N, x.FsA) },
        { "ScanBack", x => x.A.ScanBack(x.Mix, x.N), x => ListModule.ScanBack(Fs.Func(x.Mix), x.FsA, x.N) },
        { "MapFold", x => x.A.MapFold(x.Step, x.N), x => ListModule.MapFold(x.FsStep, x.N, x.FsA) },
        { "MapFoldBack", x => x.A.MapFoldBack(x.Step, x.N), x => ListModule.MapFoldBack(x.FsStep, x.FsA, x.N) },
        { "Iterate", x => x.A.Iterate(x.Act), x => ListModule.Iterate(Fs.Action(x.Act), x.FsA) },
        { "IterateIndexed", x => x.A.IterateIndexed(x.Act2), x => ListModule.IterateIndexed(Fs.Action(x.Act2), x.FsA) },
        { "Iterate2", x => x.A.Iterate2(x.Act2, x.B), x => ListModule.Iterate2(Fs.Action(x.Act2), x.FsA, x.FsB) },
        { "IterateIndexed2", x => x.A.IterateIndexed2(x.Act3, x.B), x => ListModule.IterateIndexed2(Fs.Action(x.Act3), x.FsA, x.FsB) },
        { "Append", x => x.A.Append(x.B), x => ListModule.Append(x.FsA, x.FsB) },
        { "Zip", x => x.A.Zip(x.B), x => ListModule.Zip(x.FsA, x.FsB) },
        { "AllPairs", x => x.A.AllPairs(x.B), x => ListModule.AllPairs(x.FsA, x.FsB) },
        { "Map2", x => x.A.Map2(x.Mix, x.B), x => ListModule.Map2(Fs.Func(x.Mix), x.FsA, x.FsB) },
        { "MapIndexed2", x => x.A.MapIndexed2(x.Mix3, x.B), x => ListModule.MapIndexed2(Fs.Func(x.Mix3), x.FsA, x.FsB) },
        { "ForAll2", x => x.A.ForAll2(x.Test2, x.B), x => ListModule.ForAll2(Fs.Func(x.Test2), x.FsA, x.FsB) },
        { "Exists2", x => x.A.Exists2(x.Test2, x.B), x => ListModule.Exists2(Fs.Func(x.Test2), x.FsA, x.FsB) },
        { "CompareWith", x => x.A.CompareWith(x.Compare, x.B), x => ListModule.CompareWith(Fs.Func(x.Compare), x.FsA, x.FsB) },
        { "Map3", x => x.A.Map3(x.Mix3, x.B, x.C), x => ListModule.Map3(Fs.Func(x.Mix3), x.FsA, x.FsB, x.FsC) },
        { "Zip3", x => x.A.Zip3(x.B, x.C), x => ListModule.Zip3(x.FsA, x.FsB, x.FsC) },
        { "Fold2", x => x.A.Fold2(x.Mix3, x.N, x.B), x => ListModule.Fold2(Fs.Func(x.Mix3), x.N, x.FsA, x.FsB) },
        { "FoldBack2", x => x.A.FoldBack2(x.Mix3, x.B, x.N), x => ListModule.FoldBack2(Fs.Func(x.Mix3), x.FsA, x.FsB, x.N) },
        { "SortWith", x => x.A.SortWith(x.Compare), x => ListModule.SortWith(Fs.Func(x.Compare), x.FsA) },
        { "Except", x => x.A.Except(x.B), x => ListModule.Except(x.FsB, x.FsA) },
        { "PartitionWith", x => x.A.PartitionWith(n => x.Half(n).ToResult(n)), x => ListModule.PartitionWith(x.FsHalfOrWhole, x.FsA) },
        { "Permute", x => x.A.Permute(x.Rotate), x => ListModule.Permute(Fs.Func(x.Rotate), x.FsA) },
        { "Collect", x => x.A.Collect(n => x.B.Truncate(x.Key(n))), x => ListModule.Collect(Fs.Func((int n) => ListModule.Truncate(x.Key(n), x.FsB)), x.FsA) },
        { "Concat", x => x.Rows.Concat(), x => ListModule.Concat(x.Rows.Select(row => Fs.List(row))) },
        { "Transpose", x => x.Rows.Transpose(), x => ListModule.Transpose(x.Rows.Select(row => Fs.List(row))) },
        { "Unzip", x => x.A.Map(n => (n, -n)).Unzip(), x => ListModule.Unzip(Fs.List(x.A.Select(n => Tuple.Create(n, -n)))) },
        { "Unzip3", x => x.A.Map(n => (n, -n, n * n)).Unzip3(), x => ListModule.Unzip3(Fs.List(x.A.Select(n => Tuple.Create(n, -n, n * n)))) },
        { "OfArray", x => ConsList.OfArray(x.First), x => ListModule.OfArray(x.First) },
        { "OfSeq", x => ConsList.OfSeq(x.First.Where(x.Test)), x => ListModule.OfSeq(x.First.Where(x.Test)) },
        { "Empty", x => ConsList.Empty<int>(), x => ListModule.Empty<int>() },
        { "Singleton", x => ConsList.Singleton(x.N), x => ListModule.Singleton(x.N) },
        { "Replicate", x => ConsList.Replicate(x.N, x.M), x => ListModule.Replicate(x.N, x.M) },
        { "Initialize", x => ConsList.Initialize(x.N, x.Key), x => ListModule.Initialize(x.N, Fs.Func(x.Key)) },
        { "Unfold", x => ConsList.Unfold(x.CountDown, x.N), x => ListModule.Unfold(Fs.Func((int n) => Fs.Option(x.CountDown(n).Map(next => next.ToTuple()))), x.N) },
        { "UpdateAt", x => x.A.UpdateAt(x.N, x.M), x => ListModule.UpdateAt(x.N, x.M, x.FsA) },
        { "InsertAt", x => x.A.InsertAt(x.N, x.M), x => ListModule.InsertAt(x.N, x.M, x.FsA) },
        { "RemoveManyAt", x => x.A.RemoveManyAt(x.N, Math.Abs(x.M)), x => ListModule.RemoveManyAt(x.N, Math.Abs(x.M), x.FsA) },
        { "InsertManyAt", x => x.A.InsertManyAt(x.N, x.B), x => ListModule.InsertManyAt(x.N, x.FsB, x.FsA) },
        { "Sum", x => x.Large.Sum(), x => Numeric("Sum", [typeof(int)], Zero<int>(), Add<int>(), Fs.List(x.Large)) },
        { "SumBy", x => x.A.SumBy(x.Key), x => Numeric("SumBy", [typeof(int), typeof(int)], Zero<int>(), Add<int>(), Fs.Func(x.Key), x.FsA) },
        { "Average", x => x.A.Map(x.Third).Average(), x => Numeric("Average", [typeof(double)], Divide, Zero<double>(), Add<double>(), Fs.List(x.A.Map(x.Third))) },
        { "AverageBy", x => x.A.AverageBy(x.Third), x => Numeric("AverageBy", [typeof(int), typeof(double)], Divide, Zero<double>(), Add<double>(), Fs.Func(x.Third), x.FsA) },
        { "RandomShuffle", x => x.Alike.RandomShuffle(), x => ListModule.RandomShuffle(Fs.List(x.Alike)) },
        { "RandomShuffleWith", x => x.A.RandomShuffleWith(x.Random), x => ListModule.RandomShuffleWith(x.Random, x.FsA) },
        { "RandomShuffleBy", x => x.A.RandomShuffleBy(x.Random.NextDouble), x => ListModule.RandomShuffleBy(Fs.Func(x.Random.NextDouble), x.FsA) },
        { "RandomChoice", x => x.Alike.RandomChoice(), x => ListModule.RandomChoice(Fs.List(x.Alike)) },
        { "RandomChoiceWith", x => x.A.RandomChoiceWith(x.Random), x => ListModule.RandomChoiceWith(x.Random, x.FsA) },
        { "RandomChoiceBy", x => x.A.RandomChoiceBy(x.Random.NextDouble), x => ListModule.RandomChoiceBy(Fs.Func(x.Random.NextDouble), x.FsA) },
        { "RandomChoices", x => x.Alike.RandomChoices(x.N), x => ListModule.RandomChoices(x.N, Fs.List(x.Alike)) },
        { "RandomChoicesWith", x => x.A.RandomChoicesWith(x.Random, x.N), x => ListModule.RandomChoicesWith(x.Random, x.N, x.FsA) },
        { "RandomChoicesBy", x => x.A.RandomChoicesBy(x.Random.NextDouble, x.N), x => ListModule.RandomChoicesBy(Fs.Func(x.Random.NextDouble), x.N, x.FsA) },
        { "RandomSample", x => x.Alike.RandomSample(x.N), x => ListModule.RandomSample(x.N, Fs.List(x.Alike)) },
        { "RandomSampleWith", x => x.Few.RandomSampleWith(x.Random, x.N), x => ListModule.RandomSampleWith(x.Random, x.N, Fs.List(x.Few)) },
        { "RandomSampleBy", x => x.Few.RandomSampleBy(x.Random.NextDouble, x.N), x => ListModule.RandomSampleBy(Fs.Func(x.Random.NextDouble), x.N, Fs.List(x.Few)) },
        { "CompareTo", x => Math.Sign(x.A.CompareTo(x.B)), x => Math.Sign(Operators.Compare(x.FsA, x.FsB)) },
        { "Equals", x => x.A.Truncate(x.N) == x.B.Truncate(x.N), x => ListModule.Truncate(x.N, x.FsA).Equals(ListModule.Truncate(x.N, x.FsB)) },
    };

    public static TheoryData<string> Names => [.. Functions];

    [Fact]
    public void Every_function_has_a_counterpart() => Functions.AssertComplete(117);

    [Theory]
    [MemberData(nameof(Names))]
    public void Agrees_with_FSharp(string name) => Functions.AssertSame(name);

    // F# inlines these functions. The forms that other languages can call take the arithmetic as arguments.
    private static object? Numeric(string name, Type[] types, params object[] arguments) =>
        typeof(ListModule).GetMethod($"{name}$W")!.MakeGenericMethod(types).Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static FSharpFunc<Unit, T> Zero<T>()
        where T : INumber<T> => Fs.Func(() => T.Zero);

    private static FSharpFunc<T, FSharpFunc<T, T>> Add<T>()
        where T : INumber<T> => Fs.Func((T left, T right) => checked(left + right));
}
