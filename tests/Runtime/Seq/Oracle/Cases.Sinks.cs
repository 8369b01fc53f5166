using Functional.Tests.Support;
using Microsoft.FSharp.Collections;

namespace Functional.Tests.Sequences.Oracle;

internal sealed partial class Cases<TSource>
{
    private void AddSinks()
    {
        Eager("Head", t => SeqModule.Head(t.A), (s, _) => s.Head());
        Eager("TryHead", t => Fs.ToOption(SeqModule.TryHead(t.A)), (s, _) => s.TryHead());
        Eager("Last", t => SeqModule.Last(t.A), (s, _) => s.Last());
        Eager("TryLast", t => Fs.ToOption(SeqModule.TryLast(t.A)), (s, _) => s.TryLast());
        Eager("ExactlyOne", t => SeqModule.ExactlyOne(t.A), (s, _) => s.ExactlyOne());
        Eager("TryExactlyOne", t => Fs.ToOption(SeqModule.TryExactlyOne(t.A)), (s, _) => s.TryExactlyOne());
        Eager("Item", t => SeqModule.Item(t.N, t.A), (s, t) => s.Item(t.N));
        Eager("TryItem", t => Fs.ToOption(SeqModule.TryItem(t.N, t.A)), (s, t) => s.TryItem(t.N));
        Eager("Find", t => SeqModule.Find(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.Find(t.Test));
        Eager("TryFind", t => Fs.ToOption(SeqModule.TryFind(Fs.Func<int, bool>(t.Test), t.A)), (s, t) => s.TryFind(t.Test));
        Eager("FindBack", t => SeqModule.FindBack(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.FindBack(t.Test));
        Eager("TryFindBack", t => Fs.ToOption(SeqModule.TryFindBack(Fs.Func<int, bool>(t.Test), t.A)), (s, t) => s.TryFindBack(t.Test));
        Eager("FindIndex", t => SeqModule.FindIndex(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.FindIndex(t.Test));
        Eager("TryFindIndex", t => Fs.ToOption(SeqModule.TryFindIndex(Fs.Func<int, bool>(t.Test), t.A)), (s, t) => s.TryFindIndex(t.Test));
        Eager("FindIndexBack", t => SeqModule.FindIndexBack(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.FindIndexBack(t.Test));
        Eager("TryFindIndexBack", t => Fs.ToOption(SeqModule.TryFindIndexBack(Fs.Func<int, bool>(t.Test), t.A)), (s, t) => s.TryFindIndexBack(t.Test));
        Eager("Pick", t => SeqModule.Pick(Fs.Func((int x) => Fs.Option(t.Choose(x))), t.A), (s, t) => s.Pick(t.Choose));
        Eager("TryPick", t => Fs.ToOption(SeqModule.TryPick(Fs.Func((int x) => Fs.Option(t.Choose(x))), t.A)), (s, t) => s.TryPick(t.Choose));
        Eager("IsEmpty", t => SeqModule.IsEmpty(t.A), (s, _) => s.IsEmpty());
        Eager("Length", t => SeqModule.Length(t.A), (s, _) => s.Length());
        Eager("Length", t => SeqModule.Length(t.A.Where(t.Test)), (s, t) => s.Filter(t.Test).Length());
        Eager("Sum", t => SeqModule.Sum(t.A), (s, _) => s.Sum());
        Eager("Min", t => SeqModule.Min(t.A), (s, _) => s.Min());
        Eager("Max", t => SeqModule.Max(t.A), (s, _) => s.Max());
        Eager("ToArray", t => SeqModule.ToArray(t.A), (s, _) => s.ToArray());
        Eager("ToList", t => SeqModule.ToList(t.A), (s, _) => s.ToList());
        Eager("ToList", t => SeqModule.ToList(t.A), (s, _) => s.ToConsList());
        Eager("Exists", t => SeqModule.Exists(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.Exists(t.Test));
        Eager("ForAll", t => SeqModule.ForAll(Fs.Func<int, bool>(t.Test), t.A), (s, t) => s.ForAll(t.Test));
        Eager("Contains", t => SeqModule.Contains(t.N, t.A), (s, t) => s.Contains(t.N));
        Eager("SumBy", t => SeqModule.SumBy(Fs.Func<int, int>(t.Map), t.A), (s, t) => s.SumBy(t.Map));
        Eager("Average", t => SeqModule.Average(t.A.Select(t.Real)), (s, t) => s.Map(t.Real).Average());
        Eager("AverageBy", t => SeqModule.AverageBy(Fs.Func<int, double>(t.Real), t.A), (s, t) => s.AverageBy(t.Real));
        Eager("MinBy", t => SeqModule.MinBy(Fs.Func<int, int>(t.Key), t.A), (s, t) => s.MinBy(t.Key));
        Eager("MaxBy", t => SeqModule.MaxBy(Fs.Func<int, int>(t.Key), t.A), (s, t) => s.MaxBy(t.Key));
        Eager("Fold", t => SeqModule.Fold(Fs.Func<int, int, int>(t.Mix), t.N, t.A), (s, t) => s.Fold(t.Mix, t.N));
        Eager("FoldBack", t => SeqModule.FoldBack(Fs.Func<int, int, int>(t.Mix), t.A, t.N), (s, t) => s.FoldBack(t.Mix, t.N));
        Eager("Reduce", t => SeqModule.Reduce(Fs.Func<int, int, int>(t.Mix), t.A), (s, t) => s.Reduce(t.Mix));
        Eager("ReduceBack", t => SeqModule.ReduceBack(Fs.Func<int, int, int>(t.Mix), t.A), (s, t) => s.ReduceBack(t.Mix));
        Eager(
            "MapFold",
            t => SeqModule.MapFold(Fs.Func((int sum, int x) => Tuple.Create(t.Mix(sum, x), sum + x)), t.N, t.A),
            (s, t) => s.MapFold((sum, x) => (t.Mix(sum, x), sum + x), t.N));
        Eager(
            "MapFoldBack",
            t => SeqModule.MapFoldBack(Fs.Func((int x, int sum) => Tuple.Create(t.Mix(sum, x), sum + x)), t.A, t.N),
            (s, t) => s.MapFoldBack((x, sum) => (t.Mix(sum, x), sum + x), t.N));
        Eager("Iterate", t => Done(() => SeqModule.Iterate(Fs.Action((int x) => t.Map(x)), t.A)), (s, t) => Done(() => s.Iterate(x => t.Map(x))));
        Eager(
            "IterateIndexed",
            t => Done(() => SeqModule.IterateIndexed(Fs.Action((int i, int x) => t.Mix(i, x)), t.A)),
            (s, t) => Done(() => s.IterateIndexed((i, x) => t.Mix(i, x))));
    }

    private void AddRandomFunctions()
    {
        Lazy("RandomShuffleWith", t => SeqModule.RandomShuffleWith(t.Random, t.A), (s, t) => s.RandomShuffleWith(t.Random));
        Lazy("RandomShuffleBy", t => SeqModule.RandomShuffleBy(Fs.Func(t.Draw), t.A), (s, t) => s.RandomShuffleBy(t.Draw));
        Eager("RandomChoiceWith", t => SeqModule.RandomChoiceWith(t.Random, t.A), (s, t) => s.RandomChoiceWith(t.Random));
        Eager("RandomChoiceBy", t => SeqModule.RandomChoiceBy(Fs.Func(t.Draw), t.A), (s, t) => s.RandomChoiceBy(t.Draw));
        Lazy("RandomChoicesWith", t => SeqModule.RandomChoicesWith(t.Random, t.N, t.A), (s, t) => s.RandomChoicesWith(t.Random, t.N));
        Lazy("RandomChoicesBy", t => SeqModule.RandomChoicesBy(Fs.Func(t.Draw), t.N, t.A), (s, t) => s.RandomChoicesBy(t.Draw, t.N));
        Lazy("RandomSampleWith", t => SeqModule.RandomSampleWith(t.Random, t.N, t.A), (s, t) => s.RandomSampleWith(t.Random, t.N));
        Lazy("RandomSampleBy", t => SeqModule.RandomSampleBy(Fs.Func(t.Draw), t.N, t.A), (s, t) => s.RandomSampleBy(t.Draw, t.N));

        // These cannot be seeded, so the cases keep only what chance does not decide.
        Eager("RandomShuffle", t => SeqModule.RandomShuffle(t.A).Order(), (s, _) => s.RandomShuffle().Sort());
        Eager("RandomChoice", t => SeqModule.RandomChoice(t.A.Select(_ => t.N)), (s, t) => s.Map(_ => t.N).RandomChoice());
        Lazy("RandomChoices", t => SeqModule.RandomChoices(t.N, t.A.Select(_ => t.M)), (s, t) => s.Map(_ => t.M).RandomChoices(t.N));
        Eager(
            "RandomSample",
            t => SeqModule.RandomSample(t.N, t.A.Index()).Distinct().Count(),
            (s, t) => s.Indexed().RandomSample(t.N).Distinct().Length());
    }

    private static string Done(Action action)
    {
        action();
        return "done";
    }
}
