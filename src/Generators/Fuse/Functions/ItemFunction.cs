using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Functions;

/// <summary>A function of the item that may take its index too: LINQ passes that last, and Seq first.</summary>
internal sealed record ItemFunction(Function Function, int? IndexAt = null)
{
    public bool IsIndexed => IndexAt is not null;

    public string? ItemName => Function.NameOf(IndexAt == 0 ? 1 : 0);

    public static implicit operator ItemFunction(Function function) => new(function);

    /// <summary>Writes the counter, if one is needed, and gives what makes the arguments for each item.</summary>
    public Func<Item, Item[]> Begin(Loop loop) => Begin(loop, out _);

    /// <inheritdoc cref="Begin(Loop)"/>
    public Func<Item, Item[]> Begin(Loop loop, out RouteIndex? counter)
    {
        counter = null;
        if (IndexAt is not { } position)
        {
            return item => [item];
        }

        var index = loop.Local(loop.Surroundings.Int32, Function.NameOf(position) ?? "index", "-1");
        counter = new RouteIndex(index.Name, IsFirst: position == 0);
        return item =>
        {
            loop.Line($"{index} = checked({index} + 1);");
            return position == 0 ? [index, item] : [item, index];
        };
    }
}
