namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Writes the starts of pipelines.</summary>
internal sealed class Sources(Draft draft)
{
    private Dice Dice => draft.Dice;

    public Pipe Any(bool isSeq) => Dice.OneIn(4) ? Generated(isSeq) : Stored(isSeq);

    private Pipe Stored(bool isSeq)
    {
        var item = Item.Any(Dice);
        var (type, array) = (item.Name, $"Make.{item.Maker}({(draft.Depth == 0 ? "xs" : "ys")})");
        var pipe = Dice.Run(
            () => Local($"{type}[]", array, item, isMutable: true),
            () => Local($"{type}[]", array, item, isMutable: true),
            () => Local($"List<{type}>", $"{array}?.ToList()", item, isMutable: true),
            () => Local($"{Dice.Pick("IEnumerable", "IEnumerable", "IList")}<{type}>", Dice.Pick(array, $"{array}?.ToList()", $"Make.LoggingList({array})"), item, isMutable: true),
            () => Local($"IEnumerable<{type}>", Hidden(array, item), item),
            () => Dice.Run(
                () => Local("string", $"Make.Text({(draft.Depth == 0 ? "xs" : "ys")})", Item.Char),
                () => Local($"System.Collections.Immutable.ImmutableArray<{type}>", $"Make.Immutable({array})", item),
                () => Local($"HashSet<{type}>", $"{array}?.ToHashSet(new Coarse<{type}>())", item),
                () => Local($"Dictionary<int, {type}>", $"Make.Dictionary({array})", Item.Entry(item)),
                () => Local($"Queue<{type}>", $"new({array} ?? [])", item),
                () => Local("object[]", $"Make.Strings({(draft.Depth == 0 ? "xs" : "ys")})", Item.Object),
                () => isSeq ? Local($"ReadOnlyMemory<{type}>", array, item) : null,
                () => isSeq ? Local($"ConsList<{type}>", $"({array} ?? []).ToConsList()", item) : null,
                () => isSeq ? Local($"Array2D<{type}>", $"Make.Grid({array})", item) : null));
        return isSeq ? pipe.AsSeq() : pipe;
    }

    private string Hidden(string array, Item item) => Dice.Pick(
        $"Make.Logging({array})",
        $"Make.Logging({array})",
        $"Make.Iterator({array})",
        $"Make.Selected({array})",
        $"Make.Selected({array}?.ToList())",
        $"Make.Filtered({array})",
        $"{array}?.ToHashSet(new Coarse<{item.Name}>())");

    private Pipe Local(string type, string value, Item item, bool isMutable = false)
    {
        var name = draft.Declare(type, "source", value);
        if (isMutable)
        {
            draft.Mutable.Add(name);
        }

        return new(draft.Argument(name), item, IsSeq: false);
    }

    private Pipe Generated(bool isSeq)
    {
        var item = Item.Any(Dice);
        var owner = isSeq ? "Seq" : "Enumerable";
        return Dice.Run(
            () => new Pipe($"{owner}.Range({draft.Argument(Dice.Pick("0", "1", "k", "int.MaxValue - 3"))}, {Few()})", Item.Int, isSeq),
            () => new Pipe($"{owner}.Range({draft.Value(Item.Int)}, {Few()})", Item.Int, isSeq),
            () => Bounded(new Pipe($"{owner}.Range({Dice.Pick("0", "1", "k")}, {Dice.Pick("n", "int.MaxValue")})", Item.Int, isSeq)),
            () => new Pipe(isSeq ? $"Seq.Replicate({Few()}, {draft.Value(item)})" : $"Enumerable.Repeat({draft.Value(item)}, {Few()})", item, isSeq),
            () => Dice.OneIn(3) ? new Pipe($"{owner}.Empty<{item.Name}>()", item, isSeq) : null,
            () => isSeq && Dice.OneIn(2) ? new Pipe($"Seq.Singleton({draft.Value(item)})", item, isSeq) : null,
            () => isSeq ? new Pipe($"Seq.Initialize({Few()}, {draft.Lambdas.Map(item, Item.Int)})", item, isSeq) : null,
            () => isSeq ? Bounded(new Pipe($"Seq.InitializeInfinite({draft.Lambdas.Map(item, Item.Int)})", item, isSeq)) : null,
            () => isSeq ? Unfolded() : null,
            () => isSeq ? new Pipe($"Functions.{(draft.IsPure ? "Countdown" : "LoggingCountdown")}({draft.Argument("k")}, {Few()})", Item.Int, isSeq) : null,
            () => isSeq ? Bounded(new Pipe($"Functions.Fibonacci({Dice.Pick("", "k", "k, m")})", Item.Long, isSeq)) : null);
    }

    private Pipe Unfolded()
    {
        var state = new Variable(draft.Fresh("s"), Item.Int);
        var item = draft.Lambdas.WithEffect([state], $"{state.Name} * k");
        return new($"Seq.Unfold<int, int>({state.Name} => {state.Name} <= 0 ? None : Some(({item}, {state.Name} - 1)), {Few()})", Item.Int, IsSeq: true);
    }

    private Pipe Bounded(Pipe endless)
    {
        var item = Item.Any(Dice);
        var mapped = Dice.OneIn(2) ? endless : endless.Then($"Select({draft.Lambdas.Map(item, endless.Item)})", item);
        return mapped.Then($"{(endless.IsSeq && Dice.OneIn(2) ? "Truncate" : "Take")}({Few()})");
    }

    private string Few() => draft.Argument(Dice.Pick("m", "m", "m", "4", "7", Dice.Pick("0", "1", "-1"), draft.Scope.Count > 0 ? $"{draft.Scope[^1].AsInt} & 3" : "6"));
}
