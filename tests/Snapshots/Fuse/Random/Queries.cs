namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>Writes query expressions.</summary>
internal static class Queries
{
    public static Pipe Write(Draft draft, bool isSeq)
    {
        var (dice, lambdas) = (draft.Dice, draft.Lambdas);
        var source = draft.Sources.Any(isSeq);
        List<Variable> range = [new(draft.Fresh("q"), source.Item)];
        List<string> clauses = [$"from {range[0].Name} in {source.Text}"];
        for (int count = dice.Between(1, 4); count > 0; count--)
        {
            clauses.Add(InRange(names => dice.Run(
                () => $"where {lambdas.WithEffect(names, lambdas.Condition(names))}",
                () => Let(Item.Any(dice), names),
                () => range.Count < 3 ? From(draft.Inner(isSeq)) : null,
                () => dice.OneIn(5) ? OrderBy(names) : null)));
        }

        var result = Item.Any(dice);
        clauses.Add(InRange(names => $"select {lambdas.WithEffect(names, lambdas.Expression(result, names))}"));
        return new($"({string.Join(" ", clauses)})", result, isSeq);

        string InRange(Func<Variable[], string> write) => draft.InScope([.. draft.Scope, .. range], () => write([.. range.TakeLast(2).Reverse()]));

        string From(Pipe inner) => $"from {Add(inner.Item)} in {inner.Text}";

        string Let(Item item, Variable[] names) => $"let {Add(item)} = {lambdas.WithEffect(names, lambdas.Expression(item, names))}";

        string OrderBy(Variable[] names)
        {
            isSeq = false;
            return $"orderby {lambdas.Expression(Item.Int, names)}{dice.Pick("", " descending")}";
        }

        string Add(Item item)
        {
            range.Add(new(draft.Fresh("q"), item));
            return range[^1].Name;
        }
    }
}
