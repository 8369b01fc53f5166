namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Adds a stage to a pipeline.</summary>
internal sealed class Stages(Draft draft)
{
    private Dice Dice => draft.Dice;

    private Lambdas Lambdas => draft.Lambdas;

    public Pipe After(Pipe pipe) => Dice.Below(40) switch
    {
        0 => Unfusable(pipe),
        1 or 2 => OtherVocabulary(pipe),
        < 9 when draft.Depth < 3 => Joined(pipe),
        < 24 => Common(pipe),
        _ => pipe.IsSeq ? OfSeq(pipe) : OfLinq(pipe),
    };

    private Pipe Common(Pipe pipe)
    {
        var (item, result) = (pipe.Item, Item.Any(Dice));
        return Dice.Run(
            () => pipe.Then($"{Spell(pipe, "Select", "Map")}({Lambdas.Map(result, item)})", result),
            () => pipe.Then($"{Spell(pipe, "Select", "Map")}({Lambdas.Map(item, item)})"),
            () => pipe.Then($"{Spell(pipe, "Where", "Filter")}({Lambdas.Predicate(item)})"),
            () => pipe.Then($"{Spell(pipe, "Where", "Filter")}({Lambdas.Predicate(item)})"),
            () => pipe.Then($"{Spell(pipe, "Take", "Truncate")}({draft.Count()})"),
            () => pipe.Then($"{Spell(pipe, "Skip", "Drop")}({draft.Count()})"));
    }

    private Pipe OfLinq(Pipe pipe)
    {
        var (item, result) = (pipe.Item, Item.Any(Dice));
        return Dice.Run(
            () => pipe.Then($"Select({Lambdas.Map(result, item, Item.Int)})", result),
            () => pipe.Then($"Where({Lambdas.Predicate(item, Item.Int)})"),
            () => pipe.Then($"{Dice.Pick("TakeWhile", "SkipWhile")}({(Dice.OneIn(3) ? Lambdas.Predicate(item, Item.Int) : Lambdas.Predicate(item))})"),
            () => pipe.Then($"{Dice.Pick("Take", "Skip")}({draft.Count()})"),
            () => pipe.Then($"{Dice.Pick("Append", "Prepend")}({draft.Value(item)})"),
            () => Dice.OneIn(3) ? pipe.Then("Index()", Item.Pair(Item.Int, item)) : null,
            () => Distinct(pipe),
            () => Retyped(pipe, Dice.Pick("OfType", "Cast")));
    }

    private Pipe OfSeq(Pipe pipe)
    {
        var (item, result) = (pipe.Item, Item.Any(Dice));
        return Dice.Run(
            () => pipe.Then($"MapIndexed({Lambdas.Map(result, Item.Int, item)})", result),
            () => pipe.Then($"Choose({Lambdas.Chooser(result, item)})", result),
            () => pipe.Then($"{Dice.Pick("TakeWhile", "SkipWhile")}({Lambdas.Predicate(item)})"),
            () => pipe.Then($"Scan({Lambdas.Map(result, result, item)}, {draft.Value(result)})", result),
            () => pipe.Then("Pairwise()", Item.Pair(item, item)),
            () => Dice.OneIn(2) ? pipe.Then("Indexed()", Item.Pair(Item.Int, item)) : pipe.Then("Tail()"),
            () => Distinct(pipe),
            () => Retyped(pipe, "Cast"));
    }

    private Pipe Distinct(Pipe pipe) => pipe.Then(Dice.Run(
        () => "Distinct()",
        () => $"Distinct({draft.Argument($"new Coarse<{pipe.Item.Name}>()")})",
        () => $"DistinctBy({Lambdas.Map(Item.Any(Dice), pipe.Item)})"));

    private Pipe Retyped(Pipe pipe, string call)
    {
        var result = pipe.Item == Item.Object ? Dice.Pick(Item.Int, Item.String, Item.NullableInt)
            : pipe.Item == Item.NullableInt ? Item.Int
            : Dice.Pick(Item.Object, Item.Object, pipe.Item, pipe.Item, Item.NullableInt);
        return pipe.Then($"{call}<{result.Name}>()", result);
    }

    private Pipe Joined(Pipe pipe) => Dice.Run(
        () => Flattened(pipe),
        () => Flattened(pipe),
        () => Zipped(pipe, draft.Inner(pipe.IsSeq)),
        () => pipe.Then($"{(pipe.IsSeq ? "Append" : "Concat")}({draft.Inner(pipe.IsSeq, pipe.Item).Text})"));

    private Pipe Flattened(Pipe pipe)
    {
        var (inner, result) = (Item.Any(Dice), Item.Any(Dice));
        Item[] parameters = !pipe.IsSeq && Dice.OneIn(6) ? [pipe.Item, Item.Int] : [pipe.Item];
        var parts = Lambdas.Function($"IEnumerable<{inner.Name}>", parameters, _ => draft.Inner(pipe.IsSeq, inner).Text, canRepeat: false);
        return Dice.OneIn(3)
            ? pipe.Then($"SelectMany({parts}, {Lambdas.Map(result, pipe.Item, inner)})", result)
            : pipe.Then($"{Spell(pipe, "SelectMany", "Collect")}({parts})", inner);
    }

    private Pipe Zipped(Pipe pipe, Pipe other)
    {
        var result = Item.Any(Dice);
        other = Dice.OneIn(4) ? draft.Nested(() => Flattened(other)) : other;
        if (Dice.OneIn(2))
        {
            return pipe.Then($"Zip({other.Text})", Item.Pair(pipe.Item, other.Item));
        }

        var mapping = Lambdas.Map(result, pipe.Item, other.Item);
        return pipe.Then(pipe.IsSeq ? $"Map2({mapping}, {other.Text})" : $"Zip({other.Text}, {mapping})", result);
    }

    private Pipe OtherVocabulary(Pipe pipe) => !pipe.IsSeq ? pipe.AsSeq() : Dice.Run(
        () => pipe.Then("AsEnumerable()"),
        () => pipe.Then($"Prepend({draft.Value(pipe.Item)})"),
        () => Retyped(pipe, "OfType")) with
    { IsSeq = false };

    private Pipe Unfusable(Pipe pipe) => Dice.Run(
        () => pipe.Then($"{(pipe.IsSeq ? "SortBy" : "OrderBy")}({Lambdas.Map(Item.Int, pipe.Item)})"),
        () => pipe.IsSeq ? pipe.Then("Reverse()") : pipe with { Text = $"Enumerable.Reverse({pipe.Text})" },
        () => pipe.Then("Twice()") with { IsSeq = false });

    private string Spell(Pipe pipe, string shared, string ofSeq) => pipe.IsSeq && !Dice.OneIn(3) ? ofSeq : shared;
}
