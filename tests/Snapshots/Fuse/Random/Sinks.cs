namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Writes the statements that consume a pipeline and return what came of it.</summary>
internal sealed class Sinks(Draft draft)
{
    private Dice Dice => draft.Dice;

    private Lambdas Lambdas => draft.Lambdas;

    public string Consume(Pipe pipe) => Dice.Below(20) switch
    {
        0 or 1 => Loop(pipe),
        2 when pipe.IsSeq => $"{pipe.Text}.{(Dice.OneIn(2) ? $"Iterate({Lambdas.Action(pipe.Item)})" : $"IterateIndexed({Lambdas.Action(Item.Int, pipe.Item)})")}; return total;",
        3 when !draft.IsPure && Dice.OneIn(2) => $"var stored = {pipe.Text}; Log.Note(\"stored\"); return stored.{Call(pipe)};",
        4 => $"return k == 1 ? null : (object)({draft.Argument("k")}, {pipe.Text}.{Call(pipe)}, {draft.Argument("k")});",
        _ => $"return {pipe.Text}.{Call(pipe)};",
    };

    private string Loop(Pipe pipe)
    {
        Variable[] item = [new(draft.Fresh("item"), pipe.Item)];
        var body = draft.InScope(item, () =>
            string.Concat(Enumerable.Range(0, Dice.Below(3)).Select(_ => $"if (!({Lambdas.Condition(item)})) {Dice.Pick("break", "continue", $"return {item[0].Name}")}; "))
            + Lambdas.Statement(item));
        return $"foreach (var {item[0].Name} in {pipe.Text}) {{ {body} }} return total;";
    }

    private string Call(Pipe pipe) => Dice.OneIn(3) ? Shared(pipe.Item) : !pipe.IsSeq ? OfLinq(pipe.Item) : Dice.OneIn(10) ? OnlyInLinq(pipe.Item) : OfSeq(pipe.Item);

    private string Shared(Item item) => Dice.Run(
        () => "ToArray()",
        () => "ToList()",
        () => Dice.Pick("ToConsList()", "ToHashSet()", $"ToHashSet(new Coarse<{item.Name}>())"),
        () => Dice.OneIn(2) ? $"ToDictionary({Lambdas.Map(Dice.Pick(Item.Int, Item.Int, Item.String), item)}{(Dice.OneIn(2) ? "" : ", " + Lambdas.Map(Item.Any(Dice), item))})" : null,
        () => item.IsNumber ? Dice.Pick("Sum()", "Sum()", "Average()") : null,
        () => item.IsOrdered ? Dice.Pick("Min()", "Max()") : null,
        () => $"{Dice.Pick("MinBy", "MaxBy")}({Lambdas.Map(Dice.Pick(Item.Int, Item.Double, Item.NullableInt, Item.String), item)})",
        () => $"Contains({draft.Value(item)})");

    private string OfLinq(Item item) => Dice.Run(
        () => OnlyInLinq(item),
        () => OnlyInLinq(item),
        () => OnlyInLinq(item),
        () => Dice.OneIn(2) ? $"Last({OptionalPredicate(item)})" : null,
        () => item.IsNumber || item.IsNullableNumber ? Dice.Pick("Sum()", "Average()") : null,
        () => $"{Dice.Pick("Sum", "Average", "Min", "Max")}({Lambdas.Map(Dice.Pick(Item.Number(Dice), Item.Number(Dice), Item.NullableInt, Item.NullableDouble), item)})");

    // Seq has no method of these names, so they are LINQ's after either vocabulary.
    private string OnlyInLinq(Item item)
    {
        var state = Item.Any(Dice);
        return Dice.Run(
            () => $"{Dice.Pick("Count", "Count", "LongCount")}({OptionalPredicate(item)})",
            () => Dice.OneIn(3) ? $"All({Lambdas.Predicate(item)})" : $"Any({OptionalPredicate(item)})",
            () => $"{Dice.Pick("First", "Single", "FirstOrDefault", "LastOrDefault", "SingleOrDefault")}({OptionalPredicate(item)})",
            () => Dice.OneIn(2) ? $"{Dice.Pick("First", "Last", "Single")}OrDefault({(Dice.OneIn(2) ? "" : Lambdas.Predicate(item) + ", ")}{draft.Value(item)})" : null,
            () => $"{Dice.Pick("ElementAt", "ElementAtOrDefault")}({draft.Count()})",
            () => Dice.Run(
                () => $"Aggregate({Lambdas.Map(item, item, item)})",
                () => $"Aggregate({draft.Value(state)}, {Lambdas.Map(state, state, item)})",
                () => $"Aggregate({draft.Value(state)}, {Lambdas.Map(state, state, item)}, {Lambdas.Map(Item.Any(Dice), state)})"));
    }

    private string OfSeq(Item item)
    {
        var other = Item.Any(Dice);
        return Dice.Run(
            () => Dice.Pick("Length()", "Length()", "IsEmpty()"),
            () => $"{Dice.Pick("SumBy", "AverageBy")}({Lambdas.Map(Item.Number(Dice), item)})",
            () => $"Fold({Lambdas.Map(other, other, item)}, {draft.Value(other)})",
            () => $"Reduce({Lambdas.Map(item, item, item)})",
            () => $"{Dice.Pick("Exists", "ForAll")}({Lambdas.Predicate(item)})",
            () => $"{Dice.Pick("", "Try")}{Dice.Pick("Head", "Last", "ExactlyOne")}()",
            () => $"{Dice.Pick("", "Try")}{Dice.Pick("Find", "FindIndex")}({Lambdas.Predicate(item)})",
            () => $"{Dice.Pick("", "Try")}{(Dice.OneIn(3) ? $"Pick({Lambdas.Chooser(other, item)})" : $"Item({draft.Count()})")}");
    }

    private string OptionalPredicate(Item item) => Dice.OneIn(2) ? "" : Lambdas.Predicate(item);
}
