using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Signatures;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>The three orders in which a least or greatest item is found.</summary>
internal enum Order
{
    /// <summary>Seq's: ordinal strings, and NaN wins.</summary>
    Seq,

    /// <summary>LINQ's overloads for numbers: NaN is the least, and ends the search for it.</summary>
    Numeric,

    /// <summary>LINQ's generic overloads: a comparer decides, and null is passed over.</summary>
    Compared,
}

/// <summary>Min, max and their <c>By</c> forms. Its variables are the best item, and whether there is one yet.</summary>
internal sealed record Extreme(Step Upstream, bool IsMax, Order Order, Function? Key = null, Argument? Comparer = null) : Sink(Upstream)
{
    public override Effect Effect => Comparer is null ? Effects.Max(Key?.Effect ?? Effect.None, Effects.OfComparing(KeyType)) : Effect.Any;

    private ITypeSymbol KeyType => Key?.ResultType ?? Upstream.ItemType;

    private bool SkipsNull => Order != Order.Seq && Spelling.CanBeNull(KeyType);

    public override void Write(Loop loop)
    {
        var best = loop.Local(Upstream.ItemType, IsMax ? "greatest" : "least");
        var bestKey = Key is null ? best : loop.Local(KeyType, "bestKey");
        var found = loop.Local("bool", "found", "false");
        var consumer = Consuming([best.Name, found], Accept, Key?.NameOf(0));
        Upstream.Push(loop, consumer with { IsRepeatable = Key is null });

        // Where null is an item, LINQ gives it for an empty sequence.
        var type = Upstream.ItemType;
        loop.Line(Order == Order.Seq || !Spelling.CanBeNull(type) ? $"return {found} ? {best} : throw {Missing.Empty(Order != Order.Seq)};"
            : type.IsReferenceType || Nullables.Is(type) ? $"return {best};"
            : $"return {found} || {best} is null ? {best} : throw {Missing.Empty(isLinq: true)};");

        void Accept(Item item)
        {
            var key = Key?.Apply(loop, "key", item) ?? item;
            var beats = Beats(loop, key, bestKey);
            var condition = !SkipsNull ? $"!{found} || {beats}"
                : Key is null ? $"{key} is not null && (!{found} || {beats})"
                : $"!{found} || ({key} is not null && ({bestKey} is null || {beats}))";
            if (!IsMax && Order == Order.Numeric && Spelling.IsFloat(Nullables.Unwrap(KeyType)))
            {
                loop.Line($"if ({IsNaN(key)}) return {item};");
            }

            loop.If(condition, () => loop.Line($"{best} = {item};\n{(Key is null ? "" : $"{bestKey} = {key};\n")}{found} = true;"));
        }
    }

    private string IsNaN(Item value) => $"{Spelling.Of(Nullables.Unwrap(KeyType))}.IsNaN({value}{(Nullables.Is(KeyType) ? ".GetValueOrDefault()" : "")})";

    private string Beats(Loop loop, Item key, Item best)
    {
        var sign = IsMax ? ">" : "<";
        if (Order == Order.Numeric || (Comparer is null && Spelling.IsInteger(KeyType)))
        {
            return $"{key} {sign} {best}{(IsMax && Spelling.IsFloat(Nullables.Unwrap(KeyType)) ? $" || {IsNaN(best)}" : "")}";
        }

        var standard = Order == Order.Seq ? $"{Spelling.SeqRules}.Replaces{(IsMax ? "Max" : "Min")}({key}, {best})"
            : $"{Spelling.Collections}.Comparer<{Spelling.Of(KeyType)}>.Default.Compare({key}, {best}) {sign} 0";
        return Comparer is null ? standard : $"({loop.ValueOf(Comparer)} is null ? {standard} : {loop.ValueOf(Comparer)}.Compare({key}, {best}) {sign} 0)";
    }
}
